import { expect, test } from 'vitest';
import { fixture } from '../../../../tests/support/browser/index.ts';
import { CONTENT, watchMarkup } from './markup.ts';

function watch(element, ...names) {
  const heard = [];
  const onChange = (records) => heard.push(...records.map((one) => one.attributeName ?? one.type));
  return { heard, ...watchMarkup(element, names, onChange) };
}

test('each watch hears of its own attributes, even when another has taken the records', async () => {
  const input = fixture('<input>');
  const [first, second] = [watch(input, 'type', 'name'), watch(input, 'type')];
  Object.assign(input, { type: 'password', name: 'pin', className: 'wide' });
  expect(first.takeRecords().map((one) => one.attributeName)).toEqual(['type', 'name']);
  await Promise.resolve();
  expect([first.heard, second.heard]).toEqual([[], ['type']]);
});

test('a watch hears of nothing from before it began, or after it ended', async () => {
  const input = fixture('<input>');
  const [ending, lasting] = [watch(input, 'name'), watch(input, 'name')];
  input.name = 'a';
  const late = watch(input, 'name');
  ending.disconnect();
  await Promise.resolve();
  expect([ending.heard, lasting.heard, late.heard]).toEqual([[], ['name'], []]);

  lasting.disconnect();
  late.disconnect();
  const again = watch(input, 'name');
  input.name = 'b';
  await Promise.resolve();
  expect([late.heard, again.heard]).toEqual([[], ['name']]);
});

test("only a watch on the content hears of a select's options", async () => {
  const select = fixture('<select><option>a</select>');
  const [outside, inside] = [watch(select, 'disabled'), watch(select, 'disabled', CONTENT)];
  select.options[0].disabled = true;
  select.append(new Option('b'));
  await Promise.resolve();
  expect([outside.heard, inside.heard]).toEqual([[], ['disabled', 'childList']]);
});
