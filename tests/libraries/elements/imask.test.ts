import IMask from 'imask';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { unboundForm } from '../../../packages/dom/src/form/testing.ts';
import { click, press, type } from '../../support/browser/index.ts';

test.each(['before', 'after'])('the model has what a mask shows that came %s it', async (when) => {
  const { form, bind, $ } = unboundForm('<input name="code">', {
    schema: v.object({ code: v.string() }),
  });
  if (when === 'after') bind();
  const mask = IMask($('input'), { mask: '00-00' });
  onTestFinished(() => mask.destroy());
  if (when === 'before') bind();
  await click($('input'));
  await type('12345');
  expect([$('input').value, form.getValues().code]).toEqual(['12-34', '12-34']);
  await press('Backspace');
  expect(form.getValues().code).toBe('12-3');
});
