import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { click, ime, nextFrame, type } from '../../../../tests/support/browser/index.ts';
import { boundForm } from './testing.ts';

const options = {
  schema: v.object({ tags: v.array(v.string()) }),
  fields: { 'tags.*': { maxLength: 2 } },
  initial: { tags: ['a', ''] },
};
const html =
  '<input name="tags.0"><input name="tags.1" id="second"><input id="free"><button></button>';

test.each(['model', 'page'])(
  'keeps a composition whose row moves in the %s first',
  async (first) => {
    const { form, $ } = boundForm(html, options);
    await click($('#second'));
    await ime.compose('ni');
    const steps = [
      () => form.list('tags').remove(0),
      () => ($('input').remove(), ($('#second').name = 'tags.0')),
    ];
    for (const step of first === 'model' ? steps : steps.reverse()) {
      step();
      await nextFrame();
      await nextFrame();
      await ime.compose('nihao');
      expect($('#second').value).toBe('nihao');
    }
    await ime.commit('你好');
    expect([$('#second').value, form.getValues().tags]).toEqual(['你好', ['你好']]);
  },
);

test.each(['#second', '#free'])('does not submit on the Enter of an IME in %s', async (id) => {
  const { form, $ } = boundForm(html, options);
  await click($(id));
  await ime.compose('ni');
  await ime.key('Enter');
  await ime.commit('你');
  // Safari's order: the composition has ended when the key comes.
  const late = new KeyboardEvent('keydown', {
    key: 'Enter',
    keyCode: 229,
    bubbles: true,
    cancelable: true,
  });
  $(id).dispatchEvent(late);
  expect([late.defaultPrevented, form.getSnapshot().submitCount]).toEqual([true, 0]);
});

// Chromium drops the composition here, and sends no `compositionend`.
describe.each([
  ['a reset', ({ element }) => element.reset()],
  [
    "a script's write",
    ({ form, $ }) => {
      form.reset();
      $('input').value = '';
    },
  ],
])('after %s in the middle of a composition', (_, clear) => {
  test.each([
    ['typed', () => type('x')],
    ['composed', () => ime.compose('x').then(() => ime.commit('x'))],
  ])('what is %s next reaches the model', async (_, enter) => {
    const page = boundForm('<input name="note">', { schema: v.object({ note: v.string() }) });
    await click(page.$('input'));
    await ime.compose('ni');
    clear(page);
    await enter();
    expect(page.form.field('note').getSnapshot()).toMatchObject({ value: 'x', composing: false });
    expect(page.$('input').value).toBe('x');
  });
});

test('a reset ends a composition', async () => {
  const schema = v.object({ note: v.string() });
  const { element, form, $ } = boundForm('<input name="note">', { schema });
  await click($('input'));
  await ime.compose('ni');
  element.reset();
  await nextFrame();
  form.field('note').set('keel');
  expect($('input').value).toBe('keel');
});
