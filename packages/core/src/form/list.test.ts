import * as v from 'valibot';
import { expect, it, vi } from 'vitest';
import { createForm } from '../index.ts';

const row = v.object({
  title: v.pipe(v.string(), v.nonEmpty('Required')),
  tags: v.array(v.string()),
});
const schema = v.object({ links: v.array(row) });

function setup(fields) {
  const links = ['a', 'b', 'c'].map((title) => ({ title }));
  const form = createForm({ schema, fields, initial: { links } });
  const titles = () => form.getValues().links.map(({ title }) => title);
  return { form, list: form.list('links'), titles };
}

it.each([
  ['append', [{ title: 'x' }], 'abcx'],
  ['insert', [1, { title: 'x' }], 'axbc'],
  ['remove', [0], 'bc'],
  ['move', [0, 2], 'bca'],
  ['swap', [0, 2], 'cba'],
  ['replace', [1, { title: 'x' }], 'axc'],
  ['replace', [[{ title: 'x' }]], 'x'],
])('keeps each key with its row through %s', (method, args, order) => {
  const { list, titles } = setup();
  const before = list.getSnapshot().keys;
  list[method](...args);
  expect(titles().join('')).toBe(order);
  expect(list.getSnapshot().keys.map((key) => 'abc'[before.indexOf(key)] ?? 'x')).toEqual(titles());
});

it('moves errors, touched state and pending checks with the row', async () => {
  const answers = [];
  const run = (_, { signal }) => new Promise((resolve) => answers.push({ resolve, signal }));
  const { form, list } = setup({ 'links.*.title': { check: { run } } });
  const [first, second, third] = [0, 1, 2].map((index) => form.field(`links.${index}.title`));
  first.input('');
  first.blur();
  second.input('slow');
  third.input('doomed');

  list.remove(2);
  list.swap(0, 1);
  list.insert(0, { title: 'new' });
  answers[0].resolve('Taken');
  await vi.waitFor(() => expect(second.getSnapshot().checking).toBe(false));

  expect(form.field('links.2.title')).toBe(first);
  expect([first.path, first.getSnapshot().touched]).toEqual(['links.2.title', true]);
  expect(answers.map(({ signal }) => signal.aborted)).toEqual([false, true]);
  expect(form.getSnapshot().errors).toEqual({
    'links.1.title': ['Taken'],
    'links.2.title': ['Required'],
  });
});

it('is dirty by the order of the rows, while their fields stay clean', () => {
  const { form, list } = setup();
  list.swap(0, 1);
  expect(form.getSnapshot().dirty).toBe(true);
  expect(form.field('links.0.title').getSnapshot().dirty).toBe(false);
  list.swap(0, 1);
  list.remove(2);
  list.append({ title: 'c' });
  expect(form.getSnapshot().dirty).toBe(false);
});

it('nests, and ends the stores of a row that is removed', () => {
  const { form, list } = setup();
  const [tags, title, ended] = [form.list('links.2.tags'), form.field('links.2.title'), vi.fn()];
  for (const store of [tags, title]) store.subscribe(() => {}, ended);
  list.move(2, 0);
  tags.append('t');
  expect([tags.path, form.getValues().links[0].tags]).toEqual(['links.0.tags', ['t']]);
  list.remove(0);
  title.input('late');
  expect([ended.mock.calls.length, title.getSnapshot().value]).toEqual([2, 'c']);
});

it('keeps its snapshot while a row is edited', () => {
  const { form, list } = setup();
  const before = list.getSnapshot();
  form.field('links.0.title').input('x');
  form.setValues({ links: form.getValues().links.reverse() });
  expect(list.getSnapshot()).toBe(before);
});

it('refuses an index that it does not have', () => {
  const { list, titles } = setup();
  expect(() => list.remove(3)).toThrow('"links" has no index 3: its length is 3.');
  expect(() => list.move(0, -1)).toThrow('no index -1');
  expect(titles()).toEqual(['a', 'b', 'c']);
});

it('tells the subscribers of a field when its path changes, and only then', () => {
  const form = createForm({
    schema: v.object({ rows: v.array(v.object({ title: v.string() })) }),
    initial: { rows: [{}, {}, {}] },
  });
  const paths = [];
  for (const index of [0, 1, 2]) {
    const field = form.field(`rows.${index}.title`);
    field.subscribe(() => paths.push(`${index}: ${field.path}`));
  }
  form.list('rows').swap(1, 2);
  form.list('rows').append();
  expect(paths).toEqual(['2: rows.1.title', '1: rows.2.title']);
});
