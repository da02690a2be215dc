import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { createForm } from '../index.ts';

const address = v.object({ city: v.string(), zip: v.string() });
const schema = v.object({
  name: v.string(),
  note: v.optional(v.string()),
  home: address,
  work: v.optional(address),
  rows: v.array(v.object({ id: v.optional(v.number()), text: v.string(), size: v.string() })),
});
const rowsOf = (...ids) => ids.map((id) => ({ id, text: `t${id}`, size: 's' }));

function setup() {
  const form = createForm({ schema, initial: { note: 'n', rows: rowsOf(1, 2, 3) } });
  const changes = [];
  form.onChange(({ paths, origin }) => changes.push([origin, ...paths.toSorted()]));
  return { form, changes, rows: form.list('rows') };
}

describe('onChange', () => {
  it('tells which leaves or lists changed, and who changed them', () => {
    const { form, changes, rows } = setup();
    form.field('name').input('a');
    form.field('rows.1.text').set('b');
    form.field('work.city').input('Oslo');
    form.setValues({ name: 'a', home: { city: 'c', zip: 'z' } });
    rows.append({ text: 'new' });
    form.load({ note: 'm' });
    form.field('name').reset();
    expect(changes).toEqual([
      ['user', 'name'],
      ['program', 'rows.1.text'],
      ['user', 'work.city', 'work.zip'],
      ['program', 'home.city', 'home.zip'],
      ['user', 'rows'],
      ['load', 'note'],
      ['reset', 'name'],
    ]);
  });

  it("tells of a listener's write after the change that it followed", () => {
    const { form, changes } = setup();
    form.field('name').subscribe(({ value }) => form.field('note').set(value));
    form.field('name').input('a');
    expect(changes).toEqual([
      ['user', 'name'],
      ['program', 'note'],
    ]);
  });
});

it('gives what differs from the initial values, with a list whole', () => {
  const { form } = setup();
  expect(form.getChanges()).toStrictEqual({});
  form.field('home.zip').input('1');
  form.field('note').input('');
  form.field('rows.0.text').input('x');
  expect(form.getChanges()).toStrictEqual({
    note: undefined,
    home: { zip: '1' },
    rows: form.getValues().rows,
  });
});

describe('load', () => {
  const texts = (form) => form.getValues().rows.map(({ text }) => text);

  it('lets an edit, and the row with it, follow its id', () => {
    const { form, rows } = setup();
    const { keys } = rows.getSnapshot();
    form.field('rows.1.text').input('mine');
    form.load({ rows: rowsOf(4, 3, 1, 2).map((row) => ({ ...row, size: 'xl' })) });
    expect(texts(form)).toEqual(['t4', 't3', 't1', 'mine']);
    expect(rows.getSnapshot().keys.slice(1)).toEqual([keys[2], keys[0], keys[1]]);
    expect(form.field('rows.3.size').getSnapshot()).toMatchObject({ value: 'xl', dirty: false });
    form.field('rows.3.text').reset();
    expect(form.getSnapshot().dirty).toBe(false);
  });

  it('keeps what the user has added, removed and moved', () => {
    const { form, rows } = setup();
    rows.swap(0, 2);
    rows.remove(1);
    rows.append({ text: 'new' });
    form.load({ rows: rowsOf(1, 2, 3, 4) });
    expect(texts(form)).toEqual(['t3', 't1', 'new', 't4']);
  });

  it('drops a row that has gone, unless the user has edited it', () => {
    const { form } = setup();
    form.field('rows.0.text').input('mine');
    form.load({ rows: rowsOf(3) });
    expect(texts(form)).toEqual(['t3', 'mine']);
  });
});

describe('a scope', () => {
  it('gives the same fields as the form, and moves with its row', () => {
    const { form, rows } = setup();
    const row = form.scope('rows').scope('0');
    expect(form.scope('home').field('city')).toBe(form.field('home.city'));
    rows.move(0, 2);
    expect([row.path, form.path]).toEqual(['rows.2', '']);
    expect(form.scope('rows.2')).toBe(row);
    expect(row.field('text')).toBe(form.field('rows.2.text'));
  });

  it('names the whole of a wrong path', () => {
    const { field } = setup().form.scope('home');
    expect(() => field('town')).toThrow('No field at "home.town". "home" has: city, zip.');
  });
});

it('keeps the keys of each snapshot while rows are appended', () => {
  const { rows } = setup();
  const listener = vi.fn();
  rows.subscribe(listener);
  rows.append();
  rows.append();
  rows.remove(0);
  expect(listener.mock.calls.map(([{ keys }]) => keys.length)).toEqual([4, 5, 4]);
});
