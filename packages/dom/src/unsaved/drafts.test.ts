import { createForm, persistDraft } from '@keelform/core';
import { clear, del, get, set } from 'idb-keyval';
import * as v from 'valibot';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { click, fixture, type } from '../../../../tests/support/browser/index.ts';
import { bindForm } from '../index.ts';

const schema = v.object({ note: v.string(), pin: v.string(), day: v.optional(v.date()) });
const forms = [];

function visit(options) {
  const errors = [];
  const form = createForm({ schema, onError: (error) => errors.push(error) });
  forms.push(form);
  return { form, errors, draft: persistDraft(form, { key: 'note', ...options }) };
}

afterEach(() => {
  for (const form of forms.splice(0)) form.dispose();
  vi.restoreAllMocks();
  sessionStorage.clear();
  localStorage.clear();
});

test('keeps typed text in sessionStorage unless told otherwise, and shows it on return', async () => {
  const markup = '<form><input name="note"></form>';
  const first = fixture(markup);
  bindForm(first, visit().form);
  await click(first.elements.note);
  await type('keel');
  await expect.poll(() => sessionStorage.getItem('note')).toContain('"keel"');
  expect(localStorage.length).toBe(0);

  const second = fixture(markup);
  bindForm(second, visit().form);
  expect(second.elements.note.value).toBe('keel');
});

test.each([
  ['by name', () => 'local'],
  ['itself', () => localStorage],
])('takes localStorage %s', (_, storage) => {
  const { form, draft } = visit({ storage: storage() });
  form.field('note').input('keel');
  draft.flush();
  expect([Object.keys(localStorage), sessionStorage.length]).toEqual([['note'], 0]);
});

test('works with IndexedDB through idb-keyval', async () => {
  onTestFinished(() => clear());
  const storage = { getItem: get, setItem: set, removeItem: del };
  const day = new Date('2026-03-01');
  const first = visit({ storage });
  for (const note of ['k', 'ke', 'kee', 'keel']) {
    first.form.setValues({ note, day });
    first.draft.flush();
  }
  first.form.dispose();

  const { form, draft, errors } = visit({ storage });
  await draft.ready;
  expect(form.getValues()).toEqual({ note: 'keel', pin: '', day });
  await form.submit();
  await draft.flush();
  expect([await get('note'), errors]).toEqual([undefined, []]);
});

test.each([
  ['pagehide', () => window.dispatchEvent(new Event('pagehide'))],
  [
    'visibilitychange',
    () => {
      vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
      document.dispatchEvent(new Event('visibilitychange'));
    },
  ],
])('saves at once on %s, with no view', (_, hide) => {
  visit().form.field('note').input('keel');
  hide();
  expect(sessionStorage.getItem('note')).toContain('"keel"');
});

test.each([
  ['just after the edit, writes at once', 0, 'setItem'],
  ['long after the edit, first looks for what another tab has saved', 5000, 'getItem'],
])('with a slow storage, leaving the page %s', async (_, elapsed, first) => {
  const calls = [];
  const call = (name) => async () => void calls.push(name);
  const storage = { getItem: call('getItem'), setItem: call('setItem'), removeItem: call('') };
  const clock = vi.spyOn(Date, 'now').mockReturnValue(0);
  const { form, draft } = visit({ storage, delay: 60_000 });
  await draft.ready;
  form.field('note').input('keel');
  await new Promise((resolve) => setTimeout(resolve));
  calls.length = 0;
  clock.mockReturnValue(elapsed);
  window.dispatchEvent(new Event('beforeunload'));
  expect(calls).toEqual([first]);
});

test.each(['type="password"', 'autocomplete="cc-number"', 'autocomplete="one-time-code"'])(
  'binding a control with %s takes its text out of the storage',
  (attribute) => {
    const { form, draft } = visit();
    form.setValues({ note: 'keel', pin: 'hunter2' });
    draft.flush();
    bindForm(fixture(`<form><input name="pin" ${attribute}></form>`), form);
    expect(sessionStorage.getItem('note')).toContain('"keel"');
    expect(JSON.stringify({ ...sessionStorage })).not.toContain('hunter2');
  },
);

test.each([
  ['type', 'password'],
  ['autocomplete', 'cc-number'],
])('a bound control whose %s becomes %s has its text taken out too', async (name, value) => {
  const { form, draft } = visit();
  const element = fixture('<form><input name="pin"></form>');
  bindForm(element, form);
  await click(element.elements.pin);
  await type('hunter2');
  draft.flush();
  element.elements.pin.setAttribute(name, value);
  await type('!');
  draft.flush();
  expect(form.getValues().pin).toHaveLength(8);
  expect(JSON.stringify({ ...sessionStorage })).not.toContain('hunter2');
});

test('a full sessionStorage is reported, and the draft is saved once there is room', async () => {
  const { form, draft, errors } = visit();
  for (let size = 2 ** 20, index = 0; size >= 16;) {
    try {
      sessionStorage.setItem(`filler-${index++}`, 'x'.repeat(size));
    } catch {
      size /= 2;
    }
  }
  form.field('note').input('keel'.repeat(100));
  expect(await draft.flush()).toBe(false);
  expect(errors.map(({ reason, cause }) => [reason, cause.name])).toEqual([
    ['storage', 'QuotaExceededError'],
  ]);
  sessionStorage.removeItem('filler-0');
  expect(await draft.flush()).toBe(true);
  expect(sessionStorage.getItem('note')).toContain('keel'.repeat(100));
});
