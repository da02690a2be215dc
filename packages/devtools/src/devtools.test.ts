import { createForm, createStack, createTextField, createView } from '@keelform/core';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { click, fixture, type } from '../../../tests/support/browser/index.ts';
import { devtools, mountDevtools } from './index.ts';
import { panel, show, texts } from './testing.ts';

const schema = v.object({
  name: v.pipe(v.string(), v.nonEmpty('Enter a name.')),
  tags: v.pipe(v.array(v.string()), v.maxLength(1, 'One tag at most.')),
});

test("shows a form's values, errors and modes, and follows them", async () => {
  const form = createForm({ schema, initial: { name: '', tags: ['a', 'b'] } });
  show(form);
  await expect
    .poll(() => texts('.fields .line'))
    .toEqual(['name""', 'tags', 'tags.0"a"', 'tags.1"b"']);
  expect(texts('.error')).toEqual(['Enter a name.', 'One tag at most.']);

  form.field('name').input('Ada');
  form.list('tags').remove(0);
  await expect.poll(() => texts('.fields .line')).toEqual(['name"Ada"', 'tags.0"b"']);
  expect(texts('.error')).toEqual([]);
  form.field('name').focus();
  await expect
    .poll(() => texts('[data-path="name"] .badge'))
    .toEqual(expect.arrayContaining(['focused', 'dirty']));
});

test("lights the state of the form's machine with no inspector", async () => {
  const form = createForm({ schema });
  show(form);
  await expect.poll(() => texts('[aria-current] > span')).toContain('idle');
  await form.submit();
  await expect.poll(() => texts('[aria-current] > span')).toContain('invalid');
  expect(texts('[aria-current] > span')).not.toContain('idle');
});

test('lists recent changes with their origin, and a run of keystrokes once', async () => {
  const form = createForm({ schema });
  show(form);
  for (const text of ['A', 'Ad', 'Ada']) form.field('name').input(text);
  form.setValues({ name: 'Grace' });
  form.load({ tags: ['new'] });
  form.reset();
  await expect.poll(() => texts('.changes .badge')).toEqual(['reset', 'load', 'program', 'user']);
  expect(texts('.changes code')).toEqual(['name', 'tags', 'name', 'name']);
});

test('shows markup in a value, a key, a message or a label as text', async () => {
  const markup = '<img src=x><b>bold</b>';
  const notes = v.record(v.string(), v.pipe(v.string(), v.email(markup)));
  show(createForm({ schema: v.object({ notes }), initial: { notes: { [markup]: markup } } }), {
    label: markup,
  });
  await expect.poll(() => texts('.fields .line')).toEqual([`notes.${markup}"${markup}"`]);
  expect(texts('h3, .error')).toEqual([markup, markup]);
  expect(texts('img, b')).toEqual([]);
});

test('prints dates, files, big numbers, instances and characters that take no room', async () => {
  const initial = {
    day: new Date(0),
    file: new File(['abc'], 'a.txt'),
    big: 1n,
    map: new Map([['key', 'inside']]),
    text: 'a\u200b\u202eb',
  };
  const entries = Object.fromEntries(Object.keys(initial).map((key) => [key, v.unknown()]));
  show(createForm({ schema: v.object(entries), initial }));
  await expect
    .poll(() => texts('.fields .value'))
    .toEqual([
      '1970-01-01T00:00:00.000Z',
      'File "a.txt", 3 bytes',
      '1n',
      'Map',
      '"a\\u200b\\u202eb"',
    ]);
});

test('cuts a long form short, and finds any field by its path', async () => {
  const tags = Array.from({ length: 500 }, (_, index) => `tag ${index}`);
  show(createForm({ schema: v.object({ tags: v.array(v.string()) }), initial: { tags } }));
  await expect.poll(() => texts('.fields > p')).toEqual(['and 450 more']);
  await click(panel().querySelector('input'));
  await type('499');
  await expect.poll(() => texts('.fields .value')).toEqual(['"tag 499"']);
});

test("draws views under their parents, with a stack's screens", async () => {
  const app = createView();
  const stack = createStack({ parent: app });
  app.appear();
  show(app, { label: 'App' });
  show(stack);
  stack.push('List');
  const detail = stack.push({ title: 'Detail' });
  show(createView({ parent: detail }), { label: 'Tab' });
  const at = (depth) => texts(`.views > ${'ul > li > '.repeat(depth)}.line`);
  await expect
    .poll(() => [1, 2, 3, 4].map(at))
    .toEqual([['Appvisible'], ['Stackidle'], ['Listhidden', 'Detailvisible'], ['Tabcreated']]);

  await stack.pop();
  await expect.poll(() => [3, 4].map(at)).toEqual([['Listvisible'], []]);
});

test('gives each store a card, and leaves the page with the last of them', () => {
  const [first, second] = [createForm({ schema }), createForm({ schema })];
  const stop = devtools(first);
  devtools(second);
  expect(texts('h3')).toEqual(['Form', 'Form 2']);
  second.dispose();
  expect(texts('h3')).toEqual(['Form']);
  stop();
  stop();
  expect(panel()).toBeUndefined();
  devtools(second);
  expect(panel()).toBeUndefined();
});

test('floats and folds, or sits in the element that it is given', async () => {
  show(createTextField({ initial: 'keel' }), { keys: ['value'] });
  await expect.poll(() => texts('dd')).toEqual(['"keel"']);
  onTestFinished(() => sessionStorage.clear());
  await click(panel().querySelector('summary'));
  expect(panel().querySelector('dd').checkVisibility()).toBe(false);

  const place = fixture('<div></div>');
  const unmount = mountDevtools(place);
  expect(panel().host.parentNode).toBe(place);
  expect(panel().querySelector('dd').checkVisibility()).toBe(true);
  unmount();
  expect(panel().host.parentNode).toBe(document.body);
});
