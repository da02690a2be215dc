import * as fc from 'fast-check';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { createForm, createUndo } from '../index.ts';

const row = v.object({
  name: v.string(),
  count: v.optional(v.number(), 1),
  twice: v.optional(v.number()),
  pin: v.string(),
  tags: v.array(v.string()),
});
const schema = v.object({
  title: v.string(),
  done: v.boolean(),
  address: v.optional(v.object({ city: v.string(), zip: v.string() })),
  pay: v.variant('by', [
    v.strictObject({ by: v.literal('card'), number: v.string() }),
    v.object({ by: v.literal('bank'), iban: v.string() }),
  ]),
  rows: v.array(row),
});
const derive = { 'rows.*.twice': { derive: (get) => get('rows.*.count') * 2 } };

function setup(fields = {}, options = {}) {
  const rows = ['a', 'b', 'c'].map((name) => ({ name, pin: `pin ${name}` }));
  const initial = { pay: { by: 'card', number: '1' }, rows };
  const form = createForm({ schema, initial, fields: { ...derive, ...fields } });
  return { form, history: createUndo(form, options), rows: form.list('rows') };
}
const type = (field, text) => [...text].forEach((_, at) => field.input(text.slice(0, at + 1)));

it('takes a run of typing in one field for one step', () => {
  const { form, history } = setup();
  type(form.field('title'), 'keel');
  type(form.field('address.city'), 'Oslo');
  history.undo();
  expect(form.getChanges()).toEqual({ title: 'keel' });
  history.undo();
  expect([form.getChanges(), history.getSnapshot()]).toEqual([
    {},
    { canUndo: false, canRedo: true },
  ]);
  history.redo();
  history.redo();
  expect(form.getChanges()).toEqual({ title: 'keel', address: { city: 'Oslo', zip: '' } });
});

it('ends a run when the field is left, and takes each tick for a step', () => {
  const { form, history } = setup();
  const title = form.field('title');
  for (const text of ['a', 'ab']) {
    title.focus();
    title.input(text);
    title.blur();
  }
  form.field('done').input(true);
  form.field('done').input(false);
  const seen = [1, 2, 3].map(() => (history.undo(), form.getChanges()));
  expect(seen).toEqual([{ title: 'ab', done: true }, { title: 'ab' }, { title: 'a' }]);
});

it('drops what could be redone at the next edit, and the oldest step at its limit', () => {
  const { form, history } = setup({}, { limit: 2 });
  for (const title of ['a', 'b', 'c']) form.setValues({ title });
  for (let times = 5; times--;) history.undo();
  expect(form.getValues().title).toBe('a');
  form.field('title').input('x');
  expect(history.getSnapshot()).toEqual({ canUndo: true, canRedo: false });
});

it('moves the rows themselves back, and their secrets with them', () => {
  const { form, history, rows } = setup({ 'rows.*.pin': { secret: true } });
  const { keys } = rows.getSnapshot();
  rows.move(0, 2);
  form.field('rows.2.pin').input('new');
  history.undo();
  expect(rows.getSnapshot().keys).toEqual(keys);
  expect(form.getValues().rows.map(({ pin }) => pin)).toEqual(['new', 'pin b', 'pin c']);
  expect(history.getSnapshot().canUndo).toBe(false);
});

it('holds no secret, not even one that is marked later', () => {
  const { form, history, rows } = setup();
  form.field('title').input('hunter');
  form.field('title').set('');
  rows.remove(1);
  form.field('title').markSecret();
  form.field('rows.0.pin').markSecret();
  history.undo();
  expect(form.getValues().rows[1]).toMatchObject({ name: 'b', pin: '' });
  expect(history.getSnapshot().canUndo).toBe(false);
});

it('starts afresh after a reset, or a load of what a step has changed', () => {
  const { form, history } = setup();
  form.field('rows.0.name').input('x');
  form.load({ title: 'loaded' });
  expect(history.getSnapshot().canUndo).toBe(true);
  history.undo();
  expect([form.getValues().title, form.getChanges()]).toEqual(['loaded', {}]);
  form.load({ rows: [] });
  expect(history.getSnapshot().canRedo).toBe(false);
  form.field('title').input('x');
  form.reset();
  expect(history.getSnapshot().canUndo).toBe(false);
});

it('can go back past a submission, and ends with its form', async () => {
  const { form, history } = setup();
  form.field('title').input('x');
  await form.submit();
  history.undo();
  expect(form.getChanges()).toEqual({ title: '' });
  form.dispose();
  expect(history.getSnapshot()).toEqual({ canUndo: false, canRedo: false });
});

it('returns to the initial values on undoing all, and to the last on redoing all', async () => {
  const edit = fc.tuple(fc.nat(13), fc.nat(9), fc.nat(9), fc.constantFrom('', 'a', 'ab'));
  await fc.assert(
    fc.property(fc.array(edit, { maxLength: 25, size: 'max' }), (edits) => {
      const { form, history, rows } = setup();
      for (const [kind, x, y, text] of edits) {
        const { length } = rows.getSnapshot().keys;
        const [a, b] = [x % length, y % length];
        const always = [
          () => form.field('title').input(text),
          () => form.field(x % 2 ? 'address.city' : 'address.zip').input(text),
          () => form.field('pay.by').input(x % 2 ? 'card' : 'bank'),
          () =>
            form.field(`pay.${form.getValues().pay.by === 'card' ? 'number' : 'iban'}`).input(text),
          () => rows.insert(x % (length + 1), { name: text }),
          () =>
            form.setValues({
              done: !!(x % 2),
              rows: form
                .getValues()
                .rows.slice(y % 2)
                .reverse(),
            }),
          () => history.undo(),
          () => history.redo(),
        ];
        const withRows = [
          () => rows.remove(a),
          () => rows.move(a, b),
          () => rows.swap(a, b),
          () => form.field(`rows.${a}.count`).input(y || undefined),
          () => form.field(`rows.${a}.name`).input(text),
          () => form.list(`rows.${a}.tags`).append(text),
        ];
        [...always, ...(length ? withRows : [])][kind]?.();
      }
      while (history.getSnapshot().canRedo) history.redo();
      const last = form.getValues();
      while (history.getSnapshot().canUndo) history.undo();
      expect([form.getValues(), form.getSnapshot().dirty]).toEqual([form.getInitial(), false]);
      while (history.getSnapshot().canRedo) history.redo();
      expect(form.getValues()).toEqual(last);
    }),
    { seed: 16, numRuns: 300 },
  );
});

it('keeps a secret that is typed into an optional object', () => {
  const { form, history } = setup({ 'address.zip': { secret: true } });
  form.field('address.city').input('Oslo');
  form.field('address.zip').input('0150');
  history.undo();
  expect(form.getValues().address).toEqual({ city: '', zip: '0150' });
  history.redo();
  expect(form.getValues().address).toEqual({ city: 'Oslo', zip: '0150' });
});

it('takes back a change under a key that has a dot in it', () => {
  const initial = { roles: { 'a@example.com': 'reader' } };
  const form = createForm({
    schema: v.object({ roles: v.record(v.string(), v.string()) }),
    initial,
  });
  const history = createUndo(form);
  form.field('roles').input({ 'a@example.com': 'owner' });
  history.undo();
  expect(form.getValues()).toEqual(initial);
});
