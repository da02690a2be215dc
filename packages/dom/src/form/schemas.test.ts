import { parseForm } from '@keelform/core';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { click, press, selectAll, type } from '../../../../tests/support/browser/index.ts';
import { boundForm } from './testing.ts';

/** A bound form with the one field `a`. `both` gives its output in the browser and from a post. */
function setup(html, a, initial, settings) {
  const definition = { schema: z.object({ a }), fields: settings && { a: settings } };
  const page = boundForm(html, { ...definition, initial: { a: initial } });
  const both = async () => [
    (await page.form.submit()).output,
    (await parseForm(definition, new FormData(page.element))).output,
  ];
  return { ...page, input: page.$('input'), both };
}

const twice = (a) => [{ a }, { a }];

function fill(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

test('a preprocess gets what a checkbox posts', async () => {
  const { input, both } = setup(
    '<input name="a" type="checkbox">',
    z.preprocess((x) => x === 'on', z.boolean()),
    true,
  );
  expect([input.checked, await both()]).toEqual([true, twice(true)]);
  await click(input);
  expect(await both()).toEqual(twice(false));
  await click(input);
  expect([input.checked, await both()]).toEqual([true, twice(true)]);
});

test('a preprocess gets the text that it splits into a list', async () => {
  const split = (text) => (typeof text === 'string' ? text.split(',') : text);
  const { input, both } = setup('<input name="a">', z.preprocess(split, z.array(z.string())), [
    'a',
    'b',
  ]);
  expect(input.value).toBe('a,b');
  await click(input);
  await press('End');
  await type(',c');
  expect([input.value, await both()]).toEqual(['a,b,c', twice(['a', 'b', 'c'])]);
});

test('a number or a blank keeps its text as it is typed', async () => {
  const { input, both } = setup('<input name="a">', z.number().or(z.literal('')));
  await click(input);
  await type('9.50');
  expect([input.value, await both()]).toEqual(['9.50', twice(9.5)]);
  await selectAll();
  await press('Backspace');
  expect(await both()).toEqual(twice(''));
});

test('a nullable number with a default is null once it is cleared', async () => {
  const { input, both } = setup(
    '<input name="a" type="number">',
    z.number().nullable().default(5),
    9,
  );
  fill(input, '');
  expect([input.value, await both()]).toEqual(['', twice(null)]);
});

test('a value of unknown type is never taken for a number', async () => {
  const { input, both } = setup('<input name="a">', z.any());
  await click(input);
  await type('12345');
  expect(await both()).toEqual(twice('12345'));
});

test('a group of checkboxes holds a set', async () => {
  const html = [1, 2].map((n) => `<input name="a" type="checkbox" value="${n}">`).join('');
  const { $, both } = setup(html, z.set(z.number()), new Set([2]));
  expect($('[value="2"]').checked).toBe(true);
  await click($('[value="1"]'));
  expect(await both()).toEqual(twice(new Set([1, 2])));
});

test('a yes and a no start with neither chosen', async () => {
  const html =
    '<input name="a" type="radio" value="true"><input name="a" type="radio" value="false">';
  const { $, both } = setup(html, z.boolean(), undefined, { unanswered: true });
  expect([$(':checked'), await both()]).toEqual([null, [undefined, undefined]]);
  await click($('[value=false]'));
  expect(await both()).toEqual(twice(false));
});

test('a schema that asks for a FileList gets one', async () => {
  const names = z.instanceof(FileList).transform((files) => Array.from(files, ({ name }) => name));
  const { input, both } = setup('<input name="a" type="file" multiple>', names);
  expect(await both()).toEqual(twice([]));
  const transfer = new DataTransfer();
  for (const name of ['a.txt', 'b.txt']) transfer.items.add(new File(['x'], name));
  input.files = transfer.files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
  expect(await both()).toEqual(twice(['a.txt', 'b.txt']));
});

test('an instant shows as the local time, and an edit is an instant in the same form', async () => {
  const at = (hour) => new Date(2026, 7, 5, hour).toISOString().replace('.000', '');
  const { input, both } = setup(
    '<input name="a" type="datetime-local">',
    z.iso.datetime().optional(),
    at(6),
  );
  expect([input.value, await both()]).toEqual(['2026-08-05T06:00', twice(at(6))]);
  fill(input, '2026-08-05T07:00');
  expect([input.value, await both()]).toEqual(['2026-08-05T07:00', twice(at(7))]);
  fill(input, '');
  expect(await both()).toEqual([{}, {}]);
});

test.each([
  ['an optional box', '', z.boolean().optional(), undefined, true, false],
  ['a nullable box', '', z.boolean().nullable(), null, true, false],
  ['an optional group', 'value="x"', z.array(z.string()).optional(), undefined, ['x'], []],
])('%s that is unticked is off on the server too', async (_, value, schema, unset, on, off) => {
  const { element, input, both } = setup(`<input name="a" type="checkbox" ${value}>`, schema);
  expect(await both()).toEqual(twice(unset));
  await click(input);
  expect(await both()).toEqual(twice(on));
  await click(input);
  expect([await both(), new FormData(element).has('a')]).toEqual([twice(off), false]);
});

test('a required box that is unticked adds nothing to the post', () => {
  const { element } = setup('<input name="a" type="checkbox">', z.boolean());
  expect([...new FormData(element)]).toEqual([]);
});
