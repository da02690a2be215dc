import * as v from 'valibot';
import { beforeEach, expect, test } from 'vitest';
import { link, record, visit } from './fixtures/profile.js';
import { memoryStorage } from './testing.ts';

const SECRET = 'hunter2';
let storage;
beforeEach(() => void (storage = memoryStorage()));

test('a secret reaches neither the storage nor an inspector', () => {
  const events = [];
  const fields = { password: { secret: true }, 'links.*.token': { secret: true } };
  const inspect = (event) => events.push(JSON.stringify([event.event, event.snapshot?.context]));
  const { form, draft } = visit(storage, { form: { fields }, inspect });
  form.setValues({ name: 'keel', password: SECRET, links: [link('a', '', SECRET)] });
  draft.flush();
  expect(storage.dump()).toContain('"keel"');
  expect(storage.dump() + events.join()).not.toContain(SECRET);
  expect(visit(storage).form.getValues().links).toEqual([link('a')]);
});

test('files are left out silently, and other values that cannot be stored with one report', () => {
  const { form, draft, errors } = visit(storage);
  const file = new File(['x'], 'x.txt');
  form.setValues({ name: 'keel', photo: file, extra: { files: [file], set: new Set([1]) } });
  draft.flush();
  draft.flush();
  expect(errors).toMatchObject([{ reason: 'unsupported' }]);
  expect(errors[0].message).toContain('"extra.set"');
  const { name, photo, extra } = visit(storage).form.getValues();
  expect([name, photo, extra]).toEqual(['keel', undefined, { files: [] }]);
});

test('a field that turns secret vanishes from the stored draft at once', () => {
  const { form, draft } = visit(storage);
  form.setValues({
    name: 'keel',
    password: SECRET,
    links: [link('a', '', SECRET), link('b', '', SECRET)],
  });
  draft.flush();
  form.field('password').markSecret();
  form.field('links.0.token').markSecret();
  expect(storage.dump()).not.toContain(SECRET);
  expect(form.getValues().password).toBe(SECRET);
  expect(visit(storage).form.getValues()).toMatchObject({
    name: 'keel',
    links: [link('a'), link('b')],
  });
});

test('it vanishes even when the storage takes nothing longer than it has', () => {
  const { form, draft } = visit(storage);
  form.setValues({ name: 'keel', password: SECRET });
  draft.flush();
  storage.setItem = (key, text) => {
    if (text.length > storage.items.get(key).length) throw new Error('Full');
    storage.items.set(key, text);
  };
  form.field('bio').input('x'.repeat(100));
  form.field('password').markSecret();
  expect(storage.dump()).toContain('"keel"');
  expect(storage.dump()).not.toContain(SECRET);
});

const fields = { name: 'mine', password: SECRET };
const whole = record({ fields });
test.each([
  ['cut short after it', whole.slice(0, -2)],
  ['cut short inside it', whole.slice(0, -4)],
  ['with a damaged edit', record({ fields: { ...fields, age: { bigint: 'x' } } }, { version: 1 })],
  [
    'in a newer format',
    JSON.stringify({ keelform: 2, a: { name: 'mine', password: [{ b: SECRET }] } }),
  ],
  ['of a newer version', record({ fields }, { version: 9 })],
  ['of an older version', record({ fields }, { version: 0 })],
  [
    'that has it elsewhere',
    record({ fields: { name: 'mine', login: { fields } } }, { version: 1 }),
  ],
])('it vanishes from a copy kept aside: a draft %s', (_, text) => {
  storage.items.set('profile', text);
  const { form, draft } = visit(storage, { version: 1 });
  expect(storage.items.get('profile:kept')).toContain(SECRET);
  form.field('password').markSecret();
  expect(storage.items.get('profile:kept')).toContain('mine');
  expect(storage.dump() + JSON.stringify(draft.getSnapshot())).not.toContain(SECRET);
});

test('a declared secret is never copied aside in the first place', () => {
  storage.items.set('profile', whole.slice(0, -2));
  const { setItem } = storage;
  const written = [];
  storage.setItem = (key, text) => setItem(key, (written[written.length] = text));
  visit(storage, { form: { fields: { password: { secret: true } } } });
  expect(written.join()).toContain('mine');
  expect(written.join() + storage.dump()).not.toContain(SECRET);
});

test('a password that an earlier visit bound is not stored by a visit that never binds it', () => {
  const first = visit(storage).form;
  first.setValues({ links: [link('a')] });
  first.field('password').markSecret();
  first.field('links.0.token').markSecret();
  first.dispose();

  const { form } = visit(storage);
  form.setValues({ name: 'keel', password: SECRET });
  form.list('links').append(link('b', '', SECRET));
  form.dispose();
  expect(storage.dump()).toContain('"keel"');
  expect(storage.dump()).not.toContain(SECRET);
});

test('a loaded password in a row that was never bound is not stored when the rows change', () => {
  const links = ['a', 'b', 'c'].map((title) => link(title, `/${title}`, `${SECRET}-${title}`));
  const { form } = visit(storage);
  form.load({ password: SECRET, links });
  form.field('links.2.title').input('edited');
  form.list('links').remove(0);
  form.list('links').insert(0, link('new'));
  form.list('links').replace(form.getValues().links.toReversed());
  form.dispose();
  expect(storage.dump()).not.toContain(SECRET);
  expect(visit(storage, { form: { initial: { links } } }).form.getValues().links).toEqual(
    form.getValues().links,
  );
});

test('a tab that restored a password does not write it back once another has found it secret', () => {
  storage.items.set('profile', record({ fields: { password: SECRET } }));
  const unbound = visit(storage);
  visit(storage).form.field('password').markSecret();
  unbound.form.field('name').input('keel');
  unbound.form.dispose();
  expect(storage.dump()).toContain('"keel"');
  expect(storage.dump()).not.toContain(SECRET);
});

test('a secret id is not stored as the name of its row', () => {
  const schema = v.object({ rows: v.array(v.object({ id: v.string(), text: v.string() })) });
  const options = { form: { schema, initial: { rows: [{ id: SECRET }] } } };
  const { form, draft } = visit(storage, options);
  form.field('rows.0.text').input('keel');
  draft.flush();
  form.field('rows.0.id').markSecret();
  expect(storage.dump()).not.toContain(SECRET);
  expect(visit(storage, options).form.getValues().rows).toEqual([{ id: SECRET, text: 'keel' }]);
});
