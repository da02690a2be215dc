import * as v from 'valibot';
import { beforeEach, expect, test } from 'vitest';
import { link, record, visit } from './fixtures/profile.js';
import { memoryStorage } from './testing.ts';

let storage;
beforeEach(() => void (storage = memoryStorage()));
const slow = () => memoryStorage(storage.items, () => Promise.resolve());

/** A visit that makes some edits and leaves. */
function leave(initial, edit, options) {
  const { form } = visit(storage, { form: { initial, ...options } });
  edit(form);
  form.dispose();
}

test('restored text is unsaved work: the form is dirty, and reset undoes it', () => {
  leave({ name: 'old' }, (form) => form.field('name').input('new'));
  const { form, draft } = visit(storage, { form: { initial: { name: 'old' } } });
  expect([form.getValues().name, form.getSnapshot().dirty]).toEqual(['new', true]);
  expect(draft.getSnapshot()).toMatchObject({ restored: true, status: 'idle' });
  form.reset();
  expect([form.getValues().name, storage.items.size]).toEqual(['old', 0]);
});

test('with no draft, nothing counts as restored', () => {
  expect(visit(storage).draft.getSnapshot().restored).toBe(false);
});

test('does not overwrite what was typed while the draft was being read', async () => {
  leave({}, (form) => form.setValues({ name: 'stored', bio: 'stored', address: { city: 'Port' } }));
  const { form, draft } = visit(slow());
  expect(draft.getSnapshot().status).toBe('restoring');
  form.field('name').input('typed');
  form.field('address.street').input('Quay');
  await draft.ready;
  const expected = { name: 'typed', bio: 'stored', address: { street: 'Quay', city: 'Port' } };
  expect(form.getValues()).toMatchObject(expected);
  expect(visit(storage).form.getValues()).toMatchObject(expected);
});

test('text typed into a row meanwhile stays with that row when the draft reorders them', async () => {
  const initial = { links: [link('a'), link('b')] };
  leave(initial, (form) => {
    form.list('links').swap(0, 1);
    form.list('links').append(link('stored'));
  });
  const { form, draft } = visit(slow(), { form: { initial } });
  form.field('links.0.url').input('typed');
  form.list('links').append(link('typed'));
  await draft.ready;
  expect(form.getValues().links).toEqual([
    link('b'),
    link('a', 'typed'),
    link('stored'),
    link('typed'),
  ]);
});

test('a screen that goes before its draft is read loses neither text', async () => {
  leave({}, (form) => form.field('name').input('stored'));
  const { form, draft } = visit(slow());
  form.field('bio').input('typed');
  form.dispose();
  await draft.flush();
  expect(visit(storage).form.getValues()).toMatchObject({ name: 'stored', bio: 'typed' });
});

test.each([
  ['discarded', ({ draft }) => draft.discard()],
  ['submitted', ({ form }) => form.submit()],
])('a draft that is %s before it is read is never restored', async (_, act) => {
  leave({}, (form) => form.field('name').input('stored'));
  const gate = Promise.withResolvers();
  const opened = visit(memoryStorage(storage.items, () => gate.promise));
  void act(opened);
  await new Promise((resolve) => setTimeout(resolve));
  gate.resolve();
  await opened.draft.flush();
  expect([opened.form.getValues().name, storage.items.size]).toEqual(['', 0]);
});

const server = {
  name: 'old',
  bio: 'old',
  age: 30,
  address: { street: 'old', city: 'old' },
  links: [link('a', 'old'), link('b', 'old')],
};
const newer = {
  name: 'new',
  bio: 'new',
  age: 31,
  address: { street: 'new', city: 'new' },
  links: [link('a', 'new'), link('b', 'new'), link('c', 'new')],
};

test.each(['as initial values', 'before the draft', 'after the draft', 'after another reload'])(
  'fields that the user never edited take what the server brings %s',
  async (when) => {
    leave(server, (form) => {
      form.field('bio').input('');
      form.field('age').input(undefined);
      form.field('address.city').input('mine');
      form.field('links.1.title').input('mine');
    });
    if (when === 'after another reload') leave({}, () => undefined);
    const initial = when === 'as initial values' ? newer : {};
    const { form, draft } = visit(slow(), { form: { initial } });
    if (when === 'before the draft') form.load(newer);
    await draft.ready;
    if (when.startsWith('after')) form.load(newer);
    expect(form.getValues()).toEqual({
      name: 'new',
      bio: '',
      password: '',
      seats: 1,
      address: { street: 'new', city: 'mine' },
      links: [link('a', 'new'), link('mine', 'new'), link('c', 'new')],
    });
  },
);

test('a late load does not bring back a restored edit that the user has changed since', () => {
  leave(server, (form) => form.setValues({ name: 'stored', bio: '' }));
  const { form } = visit(storage);
  form.field('name').input('typed');
  form.field('bio').input('typed');
  form.load(newer);
  expect(form.getValues()).toMatchObject({ name: 'typed', bio: 'typed' });
});

test("after a submit, the server's version of a restored field wins", async () => {
  leave({}, (form) => form.field('name').input(' keel '));
  const { form } = visit(storage, { form: { onSubmit: () => form.load({ name: 'keel' }) } });
  await form.submit();
  expect([form.getValues().name, storage.items.size]).toEqual(['keel', 0]);
});

test('rows with ids get their edits back wherever the server has moved them', () => {
  const schema = v.object({ rows: v.array(v.object({ text: v.string() })) });
  const rows = (...ids) => ({ rows: ids.map((id) => ({ id, text: `text ${id}` })) });
  const edit = (form) => {
    form.field('rows.1.text').input('edited');
    form.field('rows.2.text').input('orphan');
    form.list('rows').remove(0);
  };
  leave(rows(1, 2, 3, 4), edit, { schema });
  const { form, errors } = visit(storage, { form: { schema, initial: rows(9, 2, 1) } });
  expect(form.getValues().rows).toEqual([
    { id: 2, text: 'edited' },
    { text: 'orphan' },
    { id: 9, text: 'text 9' },
  ]);
  expect(errors).toEqual([]);
});

test('ticked choices come back as the whole answer', () => {
  const schema = v.object({ days: v.array(v.picklist(['mon', 'tue', 'wed'])) });
  leave({ days: ['mon', 'tue'] }, (form) => form.field('days').input(['tue']), { schema });
  const { form } = visit(storage, { form: { schema, initial: { days: ['tue', 'mon', 'wed'] } } });
  expect(form.getValues().days).toEqual(['tue']);
});

test('an emptied field does not get its default back, in a new row either', () => {
  const schema = v.object({ rows: v.array(v.object({ seats: v.optional(v.number(), 1) })) });
  const edit = (form) => {
    form.list('rows').append();
    form.field('rows.0.seats').input(undefined);
  };
  leave({}, edit, { schema });
  expect(visit(storage, { form: { schema } }).form.getValues()).toEqual({ rows: [{}] });
});

test('the chosen alternative of a variant comes back', () => {
  const schema = v.object({
    pay: v.variant('by', [
      v.strictObject({ by: v.literal('bank'), account: v.string() }),
      v.strictObject({ by: v.literal('invoice'), reference: v.string() }),
    ]),
  });
  const initial = { pay: { by: 'bank', account: '1' } };
  const edit = (form) => {
    form.field('pay.by').input('invoice');
    form.field('pay.reference').input('R-7');
  };
  leave(initial, edit, { schema });
  const { form } = visit(storage, { form: { schema, initial } });
  expect(form.getValues()).toEqual({ pay: { by: 'invoice', reference: 'R-7' } });
  expect(form.getSnapshot().valid).toBe(true);
});

test('text that a number field could not read comes back as it was typed', () => {
  leave({}, (form) => form.field('age').input('3o'));
  const { form, errors } = visit(storage);
  expect([form.getValues().age, errors]).toEqual(['3o', []]);
});

test('a draft older than maxAge is removed and not restored', () => {
  storage.items.set('profile', record({ fields: { name: 'x' } }, { savedAt: Date.now() - 9000 }));
  expect(visit(storage, { maxAge: 60_000 }).form.getValues().name).toBe('x');
  const { form, errors } = visit(storage, { maxAge: 5000 });
  expect([form.getValues().name, storage.items.size, errors]).toEqual(['', 0, []]);
});

test('migrate gets the edited values and their version, once', () => {
  const rows = [{ from: 1, edit: { fields: { label: 'mine' } } }, { from: 0 }];
  const fields = {
    title: 'keel',
    since: { date: '2020-01-01T00:00:00.000Z' },
    urls: { base: 2, rows },
  };
  storage.items.set('profile', record({ fields }, { version: 1 }));
  const versions = [];
  const migrate = ({ title, since, urls }, version) => {
    versions.push(version);
    return {
      name: title,
      age: since.getUTCFullYear(),
      links: urls.map(({ label }) => ({ title: label })),
    };
  };
  for (let count = 0; count < 2; count++) {
    const { form, errors } = visit(storage, { version: 2, migrate, form: { initial: server } });
    const links = [link('mine', 'old'), link('a', 'old')];
    expect(form.getValues()).toMatchObject({ name: 'keel', age: 2020, links });
    expect(errors).toEqual([]);
  }
  expect(versions).toEqual([1]);
});
