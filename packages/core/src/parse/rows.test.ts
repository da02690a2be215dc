import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { createForm, parseForm, rowButton } from '../index.ts';

const schema = v.object({
  title: v.pipe(v.string(), v.nonEmpty('Needed')),
  note: v.optional(v.string()),
  talks: v.array(
    v.object({
      name: v.pipe(v.string(), v.nonEmpty('Needed')),
      minutes: v.optional(v.number(), 30),
      tags: v.array(v.string()),
    }),
  ),
  extra: v.optional(v.object({ links: v.array(v.string()) })),
  pair: v.optional(v.tuple([v.string(), v.string()])),
});
const three = 'talks.0.name=a&talks.1.name=b&talks.2.name=c';

function press(query, { name, value }, definition = { schema }, options = {}) {
  return parseForm(definition, [...new URLSearchParams(query), [name, value]], options);
}

describe('a row button', () => {
  test.each([
    [['append'], ['a', 'b', 'c', '']],
    [
      ['insert', 1],
      ['a', '', 'b', 'c'],
    ],
    [
      ['remove', 0],
      ['b', 'c'],
    ],
    [
      ['move', 2, 0],
      ['c', 'a', 'b'],
    ],
  ])(
    '%j changes the posted rows as it would a form’s, and judges nothing',
    async (action, names) => {
      const result = await press(three, rowButton('talks', ...action));
      expect(result).toMatchObject({ success: false, rowButton: true });
      expect(result.errors).toEqual({});
      expect(result.values.talks.map(({ name }) => name)).toEqual(names);

      const form = createForm({ schema, initial: { talks: [...'abc'].map((name) => ({ name })) } });
      form.list('talks')[action[0]](...action.slice(1));
      expect(result.values.talks).toEqual(form.getValues().talks);
    },
  );

  test.each([[['move', 0, -1]], [['move', 2, 3]], [['remove', 3]], [['remove', -1]]])(
    '%j is past the ends, and changes nothing',
    async (action) => {
      const { values } = await press(three, rowButton('talks', ...action));
      expect(values.talks.map(({ name }) => name)).toEqual(['a', 'b', 'c']);
    },
  );

  test('never lets a valid post succeed', async () => {
    expect((await press(`title=t&${three}`, rowButton('talks', 'remove', 0))).success).toBe(false);
  });

  test('reaches a list in a row, and one in an object that posted nothing', async () => {
    const inRow = await press(three, rowButton('talks.1.tags', 'append'));
    expect(inRow.values.talks.map(({ tags }) => tags)).toEqual([[], [''], []]);
    expect((await press('', rowButton('extra.links', 'append'))).values.extra).toEqual({
      links: [''],
    });
    expect((await press('', rowButton('talks.99999.tags', 'append'))).values.talks).toEqual([]);
  });

  test('moves unreadable and oversized text with its row, and gives no secret back', async () => {
    const fields = { 'talks.*.name': { maxSize: 3 }, title: { secret: true } };
    const query = 'title=hush&talks.0.name=a&talks.1.name=longer&talks.1.minutes=1,5';
    const { values } = await press(query, rowButton('talks', 'move', 1, 0), { schema, fields });
    expect(values.talks[0]).toMatchObject({ name: 'longer', minutes: '1,5' });
    expect(values).not.toHaveProperty('title');
  });

  test('works with Zod', async () => {
    const definition = { schema: z.object({ rows: z.array(z.object({ a: z.string() })) }) };
    const { values } = await press('rows.0.a=x', rowButton('rows', 'append'), definition);
    expect(values).toEqual({ rows: [{ a: 'x' }, { a: '' }] });
  });

  test.each([
    'append:title',
    'append:nowhere',
    'append:pair',
    'append:__proto__',
    'drop:talks',
    '',
  ])('with the value "%s" gets an error, and the values back', async (value) => {
    const { errors, values } = await press('title=kept', {
      ...rowButton('talks', 'append'),
      value,
    });
    expect([errors[''], values.title]).toEqual([[expect.stringContaining('no list')], 'kept']);
  });

  test('adds no row that the next post would be refused for', async () => {
    const { errors, values } = await press(
      three,
      rowButton('talks', 'append'),
      { schema },
      { maxIndex: 2 },
    );
    expect([errors[''], values.talks.length]).toEqual([[expect.stringContaining('maxIndex')], 3]);
  });

  test('names the argument that is wrong', () => {
    expect(() => rowButton(undefined, 'append')).toThrow('a list or its path');
    expect(() => rowButton('talks', 'move', 1)).toThrow('move with two');
  });
});

describe('skipped rows', () => {
  const nested = { schema: v.object({ l: v.array(v.array(v.string())) }) };
  const parse = (query, options, fields) =>
    parseForm({ ...nested, fields }, new URLSearchParams(query), options);

  test('a few short names cannot ask for thousands of blank rows', async () => {
    const transform = vi.fn((text) => text);
    const query = Array.from({ length: 9 }, (_, row) => `l.${row}.9999=x`).join('&');
    expect(await parse(query, {}, { 'l.*.*': { transform } })).toEqual({
      success: false,
      errors: { '': ['The post is over the limit of 1000 skipped rows (maxSkippedRows).'] },
      values: { l: [] },
    });
    expect(transform).not.toHaveBeenCalled();
  });

  test('are counted over all lists, up to the option', async () => {
    expect((await parse('l.0.500=x&l.1.500=x')).success).toBe(true);
    expect((await parse('l.0.500=x&l.1.501=x')).success).toBe(false);
    expect((await parse('l.0.500=x&l.1.501=x', { maxSkippedRows: 1001 })).success).toBe(true);
    await expect(parse('', { maxSkippedRows: -1 })).rejects.toThrow('maxSkippedRows');
  });

  test('do not count rows that come later in the post', async () => {
    const query = Array.from({ length: 3000 }, (_, row) => `l.0.${2999 - row}=x`).join('&');
    expect((await parse(query)).output.l[0]).toHaveLength(3000);
  });
});

describe('a form that answers a post', () => {
  const initial = { title: 'Saved', note: 'Saved note', talks: [{ name: 'z' }] };

  test('shows what was refused, with its errors, as edits of the saved values', async () => {
    const posted = await parseForm({ schema }, new URLSearchParams(`title=&note=&${three}`));
    const form = createForm({ schema, initial, posted });
    expect(form.getValues()).toEqual(posted.values);
    expect(form.field('title').getSnapshot().shownErrors).toContain('Needed');
    expect(form.getSnapshot().dirty).toBe(true);
    form.reset();
    expect(form.getValues()).toMatchObject(initial);
  });

  test('is clean with what was accepted, and as usual with no post', async () => {
    const posted = await parseForm({ schema }, new URLSearchParams('title=New'));
    const form = createForm({ schema, initial, posted });
    expect([form.getValues().title, form.getSnapshot().dirty]).toEqual(['New', false]);
    expect(createForm({ schema, initial, posted: null }).getValues().title).toBe('Saved');
  });
});
