import { createSteps } from '@keelform/core';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { click, nextFrame, press, type } from '../../../../tests/support/browser/index.ts';
import { boundForm, unboundForm } from './testing.ts';

const filled = v.pipe(v.string(), v.nonEmpty('Required'));
const schema = v.object({ title: filled });
const initial = { title: 'Keel' };
const entriesOf = ({ formData }) => [...formData].map((entry) => entry.join('='));

describe('onSubmit', () => {
  const html = `<input type="hidden" name="csrf" value="t"><fieldset><input name="title"></fieldset>
    <button name="intent" value="save">Save</button><button id="publish" name="intent" value="publish">Publish</button>`;

  test('gets the button, as a value too if the schema has its name, and what would be posted', async () => {
    const onSubmit = vi.fn();
    const { $ } = boundForm(html, {
      schema: v.object({ title: filled, intent: v.picklist(['save', 'publish']) }),
      initial,
      onSubmit,
    });
    await click($('#publish'));
    await expect.poll(() => onSubmit).toHaveBeenCalledOnce();
    const [output, context] = onSubmit.mock.lastCall;
    expect(output).toEqual({ title: 'Keel', intent: 'publish' });
    expect(context.submitter).toEqual({ name: 'intent', value: 'publish' });
    expect(entriesOf(context)).toEqual(['csrf=t', 'title=Keel', 'intent=publish']);
  });

  test('gets what was typed, though the button has the name of its control', async () => {
    const onSubmit = vi.fn();
    const { $ } = boundForm('<input name="title"><input type="submit" name="title" value="Send">', {
      schema,
      onSubmit,
    });
    await click($('input'));
    await type('Keel');
    await click($('[type=submit]'));
    await expect.poll(() => onSubmit).toHaveBeenCalledOnce();
    const [output, context] = onSubmit.mock.lastCall;
    expect([output, $('input').value]).toEqual([{ title: 'Keel' }, 'Keel']);
    expect(entriesOf(context)).toEqual(['title=Keel']);
  });

  test('gets what would be posted when the program submits', async () => {
    const onSubmit = vi.fn();
    await boundForm(html, { schema, initial, onSubmit }).form.submit();
    expect(entriesOf(onSubmit.mock.lastCall[1])).toEqual(['csrf=t', 'title=Keel']);
  });

  test('gets the controls that the page has disabled while the checks ran', async () => {
    const onSubmit = vi.fn();
    const fields = { title: { check: { run: () => nextFrame().then(() => undefined) } } };
    const { form, $ } = boundForm(html, { schema, initial, fields, onSubmit });
    form.subscribe(({ status }) => ($('fieldset').disabled = /ing$/.test(status)));
    await click($('button'));
    await expect.poll(() => onSubmit).toHaveBeenCalledOnce();
    expect(onSubmit.mock.lastCall[1].formData.get('title')).toBe('Keel');
  });

  test('runs once for two clicks, and what is typed meanwhile stays', async () => {
    let answer;
    const onSubmit = vi.fn(() => new Promise((resolve) => (answer = resolve)));
    const { form, $ } = boundForm(html, { schema, initial, onSubmit });
    await click($('button'));
    await click($('[name=title]'));
    await press('End');
    await type('s');
    await click($('button'));
    answer();
    await expect.poll(() => form.getSnapshot()).toMatchObject({ status: 'submitted', dirty: true });
    expect([onSubmit.mock.calls.length, $('[name=title]').value]).toEqual([1, 'Keels']);
  });
});

test("the server's errors take a native submission back, and the focus goes to them", async () => {
  const options = { schema, onSubmit: () => undefined };
  const { element, form, $ } = boundForm('<input name="title"><button>Save</button>', options, {
    nativeSubmit: true,
  });
  const posted = vi.fn((event) => event.preventDefault());
  element.addEventListener('submit', posted);
  await click($('input'));
  await type('Keel');
  await click($('button'));
  await expect.poll(() => posted).toHaveBeenCalledOnce();
  element.reset();
  form.setErrors({ title: ['Taken'] });
  expect(form.getSnapshot()).toMatchObject({ status: 'invalid', dirty: true });
  expect([document.activeElement, $('input').value]).toEqual([$('input'), 'Keel']);
});

describe('a formnovalidate button', () => {
  const html =
    '<input name="title"><button formnovalidate name="intent" value="draft">Save draft</button>';

  test('saves without validating', async () => {
    const [onSubmit, onUnvalidatedSubmit] = [vi.fn(), vi.fn()];
    const { form, $ } = boundForm(html, { schema, onSubmit }, { onUnvalidatedSubmit });
    await click($('button'));
    expect(entriesOf(onUnvalidatedSubmit.mock.lastCall[0])).toEqual(['title=', 'intent=draft']);
    expect(form.field('title').getSnapshot().shownErrors).toEqual([]);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test.each([
    [undefined, true],
    ['get', false],
    ['post', false],
  ])('never puts the values in the URL unasked: method %s', (method, stopped) => {
    const onError = vi.fn();
    const { element, $ } = boundForm(html, { schema }, { onError });
    if (method) element.method = method;
    let prevented;
    const lastOfAll = (event) => {
      prevented = event.defaultPrevented;
      event.preventDefault();
    };
    element.addEventListener('submit', () => addEventListener('submit', lastOfAll, { once: true }));
    $('button').click();
    expect([prevented, onError.mock.calls.length]).toEqual([stopped, +stopped]);
  });
});

test('with steps, Enter validates one step, goes on to the next, and submits on the last', async () => {
  const onSubmit = vi.fn();
  const { form, bind, $ } = unboundForm(
    '<input name="title"><input name="body" hidden><button>Go</button>',
    {
      schema: v.object({ title: filled, body: filled }),
      onSubmit,
    },
  );
  const steps = createSteps(form, [
    { id: 'title', fields: ['title'] },
    { id: 'body', fields: ['body'] },
  ]);
  steps.subscribe(({ ids, current }) =>
    ids.forEach((id) => ($(`[name=${id}]`).hidden = id !== current)),
  );
  bind({ steps });
  await click($('button'));
  await expect.poll(() => document.activeElement).toBe($('[name=title]'));
  await type('Keel');
  await press('Enter');
  await expect.poll(() => document.activeElement).toBe($('[name=body]'));
  expect(form.field('body').getSnapshot().shownErrors).toEqual([]);
  await type('Hull');
  await press('Enter');
  await expect
    .poll(() => onSubmit.mock.calls)
    .toMatchObject([[{ title: 'Keel', body: 'Hull' }, {}]]);
});

test('formData has the controls that are disabled while a submission by the program is checked', async () => {
  const onSubmit = vi.fn();
  const { form, element } = boundForm(
    '<input name="title"><input type="hidden" name="news" value="0"><input type="checkbox" name="news">',
    {
      schema: v.object({ title: filled, news: v.boolean() }),
      initial: { ...initial, news: true },
      fields: { title: { check: { run: () => nextFrame().then(() => undefined) } } },
      onSubmit,
    },
  );
  const shown = [...element.querySelectorAll('input:not([type=hidden])')];
  form.subscribe(({ status }) => shown.forEach((one) => (one.disabled = /ing$/.test(status))));
  await form.submit();
  expect(entriesOf(onSubmit.mock.lastCall[1])).toEqual(['title=Keel', 'news=0', 'news=on']);
});

describe('a half-typed number that the user cannot see', () => {
  const html = '<input name="title"><input name="count" type="number"><button>Go</button>';
  const schema = v.object({ title: v.string(), count: v.optional(v.number()) });
  async function halfType(input) {
    input.form.noValidate = true;
    await click(input);
    await type('1e');
    expect(input.validity.badInput).toBe(true);
    input.hidden = true;
  }

  test('does not stop the submission once its field is hidden', async () => {
    const onSubmit = vi.fn();
    const fields = { count: { hidden: (get) => !!get('title') } };
    const { form, $ } = boundForm(html, { schema, fields, onSubmit });
    await halfType($('[name=count]'));
    form.setValues(initial);
    await click($('button'));
    await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual(initial);
  });

  test('does not keep the user from going on to its step', async () => {
    const { form, bind, $ } = unboundForm(html, { schema });
    const steps = createSteps(
      form,
      ['title', 'count'].map((id) => ({ id, fields: [id] })),
    );
    bind({ steps });
    await halfType($('[name=count]'));
    await click($('button'));
    await expect.poll(() => steps.getSnapshot().current).toBe('count');
  });
});
