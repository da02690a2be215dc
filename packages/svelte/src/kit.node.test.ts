import { createForm, createView } from '@keelform/core';
import * as v from 'valibot';
import { afterEach, expect, test, vi } from 'vitest';
import { askGuards, submitToAction } from './kit.ts';

afterEach(() => vi.unstubAllGlobals());

function formAnsweredBy(body, options) {
  vi.stubGlobal(
    'fetch',
    async () => new Response(typeof body === 'string' ? body : JSON.stringify(body)),
  );
  const onSubmit = submitToAction({ deserialize: JSON.parse, action: '?/save', ...options });
  const form = createForm({ schema: v.object({ note: v.string() }), onSubmit });
  form.field('note').input('a');
  return form;
}

test.each([
  [{ type: 'failure', status: 422, data: { errors: { note: ['No'] } } }, 'invalid'],
  [{ type: 'success', status: 200, data: { errors: { note: ['No'] } } }, 'invalid'],
  [{ type: 'failure', status: 403, data: { errors: {} } }, 'failed'],
  [{ type: 'failure', status: 403 }, 'failed'],
  [{ type: 'error', error: { message: 'Down' } }, 'failed'],
  ['<h1>Sign in</h1>', 'failed'],
])('the answer %j is %s, and the form stays dirty', async (body, status) => {
  const form = formAnsweredBy(body);
  await form.submit();
  expect(form.getSnapshot()).toMatchObject({ status, dirty: true });
});

test.each([
  ['applyAction', { type: 'redirect', status: 303, location: '/' }, { location: '/' }],
  ['onSuccess', { type: 'success', status: 200, data: { id: 7 } }, { id: 7 }],
])('%s is called once the form is clean', async (option, body, given) => {
  const calls = [];
  const form = formAnsweredBy(body, {
    [option]: (got) => calls.push([got, form.getSnapshot().dirty]),
  });
  await form.submit();
  await expect.poll(() => calls).toMatchObject([[given, false]]);
});

test('a navigation is cancelled at once, and made again only after a yes', async () => {
  const view = createView();
  const answers = [false, true];
  view.guard(async () => answers.shift());
  const url = new URL('https://example.com/next');
  const gone = [];
  const go = (willUnload = false) => {
    let cancelled = false;
    callback({ to: { url }, willUnload, cancel: () => (cancelled = true) });
    gone.push(!cancelled);
  };
  const callback = askGuards(view, () => go());

  go();
  await view.canDismiss();
  expect([gone, answers]).toEqual([[false], [true]]);
  go();
  await expect.poll(() => gone).toEqual([false, false, true]);
  go(true);
  expect(gone.at(-1)).toBe(true);
});
