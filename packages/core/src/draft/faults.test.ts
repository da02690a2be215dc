import * as fc from 'fast-check';
import * as v from 'valibot';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { link, record, visit } from './fixtures/profile.js';
import { memoryStorage } from './testing.ts';

let storage;
beforeEach(() => void (storage = memoryStorage()));

const fields = { name: 'stored' };
const fail = () => {
  throw new Error('No');
};

test.each([
  ['corrupt', 'cut short', record({ fields }).slice(0, -5), {}],
  ['corrupt', 'not a draft', '{"name":"stored"}', {}],
  ['corrupt', 'empty', '', {}],
  ['newer', 'in a newer format', '{"keelform":2,"body":"stored"}', {}],
  ['newer', 'of a newer version', record({ fields }, { version: 1 }), {}],
  ['outdated', 'with no migrate', record({ fields }), { version: 1 }],
  ['outdated', 'whose migrate throws', record({ fields }), { version: 1, migrate: fail }],
  ['outdated', 'whose migrate returns nothing', record({ fields }), { version: 1, migrate() {} }],
])(
  'a draft that is %s (%s) is reported once and outlives later saves',
  (reason, _, text, options) => {
    storage.items.set('profile', text);
    const { form, draft, errors } = visit(storage, options);
    expect(form.getSnapshot().dirty).toBe(false);
    form.field('name').input('typed');
    draft.flush();
    expect(errors).toMatchObject([{ name: 'DraftError', reason }]);
    expect(errors[0].message).not.toContain('stored');

    const later = visit(storage, options);
    expect([later.form.getValues().name, later.errors]).toEqual(['typed', []]);
    expect(later.draft.getSnapshot().kept).toMatchObject([{ reason, text }]);
  },
);

test('a newer draft stays in its place while nothing is typed', () => {
  const text = record({ fields }, { version: 1 });
  storage.items.set('profile', text);
  visit(storage).form.dispose();
  visit(storage).form.dispose();
  const { form, draft } = visit(storage, { version: 1 });
  expect([form.getValues().name, draft.getSnapshot().kept.length]).toEqual(['stored', 1]);
});

test('of a draft that no longer fits, the fields that do are restored', () => {
  const schema = v.object({
    name: v.pipe(v.string(), v.minLength(20)),
    age: v.number(),
    plan: v.picklist(['free', 'team']),
    note: v.string(),
    links: v.array(v.object({ title: v.string() })),
  });
  const links = { base: 0, rows: [{ edit: { fields: { title: 'a', url: '/a' } } }] };
  const note = 'x'.repeat(2 ** 20 + 1);
  const text = record({
    fields: { ...fields, age: 'forty', plan: 'gold', gone: 'x', note, links },
  });
  storage.items.set('profile', text);
  const { form, draft, errors } = visit(storage, { form: { schema } });
  expect(form.getValues()).toEqual({ name: 'stored', plan: '', note: '', links: [{ title: 'a' }] });
  expect(errors).toMatchObject([{ reason: 'misfit' }]);
  expect(errors[0].message).toContain('"age", "plan", "gone", "note", "links.0.url"');
  expect(draft.getSnapshot().kept).toMatchObject([{ text, values: { age: 'forty', gone: 'x' } }]);
  expect(visit(storage, { form: { schema } }).errors).toEqual([]);
});

test('one damaged edit costs only itself', () => {
  storage.items.set('profile', record({ fields: { ...fields, age: { date: 'soon' }, bio: [] } }));
  const { form, reasons } = visit(storage);
  expect([form.getValues().name, reasons()]).toEqual(['stored', ['corrupt']]);
});

test('a stored __proto__ reaches no prototype, and a deep draft overflows no stack', () => {
  const deep = '{"fields":{"a":'.repeat(20_000) + '1' + '}}'.repeat(20_000);
  const edits = `{"fields":{"name":"stored","__proto__":{"fields":{"x":1}},"extra":${deep}}}`;
  storage.items.set('profile', record('EDITS').replace('"EDITS"', edits));
  const { form, reasons } = visit(storage);
  expect([form.getValues().name, form.getValues().x, {}.x]).toEqual([
    'stored',
    undefined,
    undefined,
  ]);
  expect(reasons()).toEqual(['corrupt']);
});

test('whatever is stored, the form works and its text is saved', async () => {
  const edit = fc.letrec((tie) => ({
    edit: fc.oneof(
      { maxDepth: 4 },
      fc.jsonValue({ maxDepth: 1 }),
      fc.record({
        fields: fc.dictionary(
          fc.constantFrom('links', 'address', 'extra', 'id', 'title', '0'),
          tie('edit'),
        ),
      }),
      fc.record({
        base: fc.oneof(fc.nat(), fc.array(fc.nat(3))),
        rows: fc.array(fc.record({ from: fc.nat(3), edit: tie('edit') }, { requiredKeys: [] }), {
          maxLength: 3,
        }),
      }),
    ),
  })).edit;
  await fc.assert(
    fc.property(edit, (edits) => {
      const storage = memoryStorage(new Map([['profile', record(edits)]]));
      const { form, reasons } = visit(storage, { form: { initial: { links: [link('a')] } } });
      form.field('name').input('typed');
      form.dispose();
      expect(reasons()).not.toContain('storage');
      expect(visit(storage).form.getValues().name).toBe('typed');
    }),
    { seed: 7, numRuns: 500 },
  );
});

describe.each([
  ['throws', fail],
  ['rejects', async () => fail()],
])('a storage that %s', (_, broken) => {
  test('when full is reported once, and takes the text when it has room again', async () => {
    const { form, draft, errors } = visit(storage);
    const spy = vi.spyOn(storage, 'setItem').mockImplementation(broken);
    for (const text of ['a', 'ab']) {
      form.field('name').input(text);
      expect(await draft.flush()).toBe(false);
    }
    expect(errors).toMatchObject([{ reason: 'storage', cause: { message: 'No' } }]);
    expect(draft.getSnapshot()).toMatchObject({ status: 'failed', error: { reason: 'storage' } });
    spy.mockRestore();
    expect(await draft.flush()).toBe(true);
    expect(draft.getSnapshot()).toMatchObject({ status: 'idle', error: undefined });
    expect(visit(storage).form.getValues().name).toBe('ab');
  });

  test('at every call is reported, and the form still submits', async () => {
    const { form, draft, reasons } = visit({
      getItem: broken,
      setItem: broken,
      removeItem: broken,
    });
    await draft.ready;
    form.field('name').input('keel');
    expect(await form.submit()).toMatchObject({ status: 'submitted', output: { name: 'keel' } });
    await draft.flush();
    expect(reasons()).toEqual(['storage']);
  });

  test('on the first read does not cost the stored draft', async () => {
    storage.items.set('profile', record({ fields }));
    vi.spyOn(storage, 'getItem').mockImplementationOnce(broken);
    const { form, draft } = visit(storage);
    await draft.ready;
    form.field('bio').input('typed');
    await draft.flush();
    expect(form.getValues()).toMatchObject({ name: 'stored', bio: 'typed' });
  });

  test('on keeping a copy aside leaves the original in place', async () => {
    storage.items.set('profile', '{damaged');
    const { setItem } = storage;
    storage.setItem = (key, text) => (key.endsWith(':kept') ? broken() : setItem(key, text));
    const { form, draft } = visit(storage);
    form.field('name').input('typed');
    expect(await draft.flush()).toBe(false);
    expect(storage.items.get('profile')).toBe('{damaged');
  });
});

test('copies go on request, with maxAge, and beyond maxKept for their reason', () => {
  const texts = (options) =>
    visit(storage, options)
      .draft.getSnapshot()
      .kept.map(({ text }) => text);
  for (const text of ['{"keelform":2}', 'a', 'b', 'c']) {
    storage.items.set('profile', text);
    texts({ maxKept: 2 });
  }
  expect(texts()).toEqual(['{"keelform":2}', 'b', 'c']);
  storage.items.set(
    'profile:kept',
    storage.items.get('profile:kept').replace(/"keptAt":\d+/, '"keptAt":0'),
  );
  expect(texts({ maxAge: 60_000 })).toEqual(['b', 'c']);
  const { draft } = visit(storage);
  draft.discardKept();
  expect([draft.getSnapshot().kept, storage.items.size]).toEqual([[], 0]);
});

describe('two tabs on one key', () => {
  const type = ({ form, draft }, path, text) => {
    form.field(path).input(text);
    return draft.flush();
  };

  test('both keep what they typed into different fields', () => {
    const [a, b] = [visit(storage), visit(storage)];
    type(a, 'name', 'a');
    type(b, 'bio', 'b');
    type(a, 'name', 'aa');
    type(b, 'bio', 'bb');
    expect(visit(storage).form.getValues()).toMatchObject({ name: 'aa', bio: 'bb' });
    expect([a.form.getValues().bio, a.errors, b.errors]).toEqual(['', [], []]);
  });

  test('in one field, the later text wins and the earlier is reported and kept aside', () => {
    const [a, b] = [visit(storage), visit(storage)];
    type(a, 'name', 'a');
    type(b, 'name', 'b');
    type(b, 'name', 'bb');
    a.form.dispose();
    expect(b.reasons()).toEqual(['conflict']);
    const { form, draft } = visit(storage);
    expect(form.getValues().name).toBe('bb');
    expect(draft.getSnapshot().kept).toMatchObject([{ reason: 'conflict', values: { name: 'a' } }]);
  });

  test.each([
    ['closing', ({ form }) => form.dispose()],
    ['submitting', ({ form }) => form.submit()],
    ['resetting', ({ form }) => form.reset()],
    ['discarding', ({ draft }) => draft.discard()],
  ])("%s one leaves the other's text", async (_, act) => {
    const [a, b] = [visit(storage), visit(storage)];
    type(a, 'name', 'a');
    await act(b);
    expect(visit(storage).form.getValues().name).toBe('a');
  });

  test('an idle tab does not bring back what the other has submitted', async () => {
    const a = visit(storage);
    type(a, 'name', 'a');
    const b = visit(storage);
    await a.form.submit();
    b.form.dispose();
    expect(storage.items.size).toBe(0);
  });

  test('lose nothing, however their asynchronous calls interleave', async () => {
    await fc.assert(
      fc.asyncProperty(fc.scheduler(), async (scheduler) => {
        const items = new Map();
        const wait = () => scheduler.schedule(Promise.resolve());
        const [a, b] = [1, 2].map(() => visit(memoryStorage(items, wait)));
        await scheduler.waitFor(Promise.all([type(a, 'name', 'a'), type(b, 'bio', 'b')]));
        for (const { draft } of [a, b]) {
          draft.dispose();
          await scheduler.waitFor(draft.flush());
        }
        expect(visit(memoryStorage(items)).form.getValues()).toMatchObject({ name: 'a', bio: 'b' });
      }),
      { seed: 7, numRuns: 200 },
    );
  });
});
