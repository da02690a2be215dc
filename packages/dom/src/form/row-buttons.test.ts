import { rowButton } from '@keelform/core';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { click, press } from '../../../../tests/support/browser/index.ts';
import { boundForm } from './testing.ts';

function withButton(action, bindOptions) {
  const { name, value } = rowButton('tags', ...action);
  const onSubmit = vi.fn();
  const page = boundForm(
    `<input name="title"><button id="row" name="${name}" value="${value}" formnovalidate>Row</button>
     <button>Save</button>`,
    {
      schema: v.object({ title: v.string(), tags: v.array(v.string()) }),
      initial: { tags: ['a', 'b'] },
      onSubmit,
    },
    bindOptions,
  );
  return { ...page, onSubmit, tags: () => page.form.getValues().tags };
}

test.each([
  [['append'], 'a,b,'],
  [['insert', 0], ',a,b'],
  [['remove', 0], 'b'],
  [['move', 1, 0], 'b,a'],
  [['move', 0, -1], 'a,b'],
  [['move', 1, 2], 'a,b'],
  [['remove', 2], 'a,b'],
])('a row button with %j gives "%s", and submits nothing', async (action, expected) => {
  const { $, element, form, tags } = withButton(action, { nativeSubmit: true });
  const heard = vi.fn((event) => event.preventDefault());
  element.addEventListener('submit', heard);
  await click($('#row'));
  expect([tags().join(), form.getSnapshot().submitCount]).toEqual([expected, 0]);
  expect(heard).not.toHaveBeenCalled();
});

test('Enter in an input submits, even though a row button comes first', async () => {
  const { $, onSubmit, tags } = withButton(['remove', 0]);
  await click($('input'));
  await press('Enter');
  await expect.poll(() => onSubmit.mock.calls.length).toBe(1);
  expect(tags()).toEqual(['a', 'b']);

  $('#row').focus();
  await press('Enter');
  expect([tags(), onSubmit.mock.calls.length]).toEqual([['b'], 1]);
});
