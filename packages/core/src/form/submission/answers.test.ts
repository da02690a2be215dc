import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { memoryStorage } from '../../draft/testing.ts';
import { accessForm, createForm, parseForm, persistDraft } from '../../index.ts';

const schema = v.object({ name: v.pipe(v.string(), v.nonEmpty('Required')) });

function typed(options) {
  const storage = memoryStorage();
  const form = createForm({ schema, ...options });
  const draft = persistDraft(form, { key: 'k', storage });
  form.field('name').input('boom');
  const isKept = async () => {
    await draft.flush();
    expect(storage.dump().includes('boom')).toBe(form.getSnapshot().dirty);
    return form.getSnapshot().dirty;
  };
  return { form, isKept };
}

const errors = { name: ['Taken'] };
const thrown = (value) => () => Promise.reject(value);

it.each([
  ['a 200', () => new Response('ok'), 'submitted'],
  ['a 500', () => new Response('Oops', { status: 500 }), 'failed'],
  ['a 422 with errors by path', () => Response.json({ errors }, { status: 422 }), 'invalid'],
  ['a 400 with other errors', () => Response.json({ errors: [{}] }, { status: 400 }), 'failed'],
  ['a 400 with no errors', () => Response.json({ errors: {} }, { status: 400 }), 'failed'],
  ['a network error', () => Response.error(), 'failed'],
  ['a redirect', () => Response.redirect('http://localhost/next', 303), 'submitted'],
  ['a thrown redirect', thrown(Response.redirect('http://localhost/next')), 'submitted'],
  ["Next.js's redirect", thrown({ digest: 'NEXT_REDIRECT;push;/next;307;' }), 'submitted'],
  ["Next.js's other errors", thrown({ digest: '123' }), 'failed'],
  ["SvelteKit's redirect", thrown({ status: 303, location: '/next' }), 'submitted'],
  ['a post that passed', () => parseForm({ schema }, [['name', 'a']]), 'submitted'],
  ['a post that did not', () => parseForm({ schema }, []), 'invalid'],
])('keeps the text and its draft until the server says yes: %s', async (_, onSubmit, status) => {
  const { form, isKept } = typed({ onSubmit });
  expect([(await form.submit()).status, await isKept()]).toEqual([status, status !== 'submitted']);
});

it('gives the response of a failure, with its body unread', async () => {
  const { form } = typed({ onSubmit: () => new Response('Oops', { status: 503 }) });
  const { error } = await form.submit();
  expect(error.message).toBe('The server answered with status 503.');
  expect(await error.cause.text()).toBe('Oops');
});

describe("the server's errors after a success", () => {
  it.each([false, true])('take a provisional one back (after a reset: %s)', async (reset) => {
    const { form, isKept } = typed({ onSubmit() {} });
    await form.submit({ provisional: true });
    expect(await isKept()).toBe(false);
    if (reset) form.reset();
    form.setErrors(errors);
    expect(form.getSnapshot()).toMatchObject({ status: 'invalid', errors });
    expect([await isKept(), form.field('name').getSnapshot().dirty]).toEqual([true, true]);
  });

  it('leave alone one that onSubmit has answered for', async () => {
    const { form, isKept } = typed({ onSubmit() {} });
    await form.submit();
    form.setErrors(errors);
    expect([form.getSnapshot().status, await isKept()]).toEqual(['submitted', false]);
  });
});

it('shows initialErrors from the first snapshot until the first edit', () => {
  const form = createForm({ schema, initial: { name: 'a' }, initialErrors: errors });
  expect(form.field('name').getSnapshot().shownErrors).toEqual(['Taken']);
  expect(accessForm(form).shownErrors('name')).toEqual(['Taken']);
  form.field('name').input('b');
  expect(form.getSnapshot()).toMatchObject({ status: 'idle', errors: {}, valid: true });
  expect(() => createForm({ schema, initialErrors: { name: [1] } })).toThrow('array of strings');
});

describe('the submitter', () => {
  const submitter = { name: 'intent', value: 'publish' };

  it('reaches onSubmit, with what the bound element would post', async () => {
    const onSubmit = vi.fn();
    const { form } = typed({ onSubmit });
    const formData = new FormData();
    const unbind = accessForm(form).provideFormData(({ name, value }) => {
      formData.append(name, value);
      return formData;
    });
    await form.submit({ submitter });
    unbind();
    await form.submit();
    const [[output, first], [, second]] = onSubmit.mock.calls;
    expect([output, first.submitter]).toEqual([{ name: 'boom' }, submitter]);
    expect([[...first.formData], [...second.formData]]).toEqual([[['intent', 'publish']], []]);
  });

  it('is a value if the schema has its name, which makes nothing dirty', async () => {
    const form = createForm({ schema: v.object({ intent: v.picklist(['save', 'publish']) }) });
    const dirty = vi.fn();
    form.subscribe((snapshot) => snapshot.dirty && dirty());
    expect((await form.submit({ submitter })).output).toEqual({ intent: 'publish' });
    expect(Object.keys((await form.submit()).errors)).toEqual(['intent']);
    expect(dirty).not.toHaveBeenCalled();
  });
});
