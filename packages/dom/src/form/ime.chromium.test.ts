import * as v from 'valibot';
import { expect, test } from 'vitest';
import { click, ime, nextFrame } from '../../../../tests/support/browser/index.ts';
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

test.each(['#second', '#free'])('T8: does not submit on the Enter of an IME in %s', async (id) => {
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
