import { createForm } from '@keelform/core';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { click, fixture, type } from '../../../../tests/support/browser/index.ts';
import { bindForm } from './bind-form.ts';
import { boundForm } from './testing.ts';

const schema = v.object({ name: v.pipe(v.string(), v.nonEmpty('Required')) });

test('a click lands on the button that the error of the field left would move', async () => {
  const { form, $ } = boundForm(
    '<input name="name"><div></div><button type="button">Cancel</button>',
    { schema },
  );
  form.field('name').subscribe(({ shownErrors }) => {
    $('form div').style.height = `${shownErrors.length * 100}px`;
  });
  const cancel = ($('button').onclick = vi.fn());
  await click($('input'));
  await click($('button'));
  expect(cancel).toHaveBeenCalledOnce();
  expect(form.field('name').getSnapshot()).toMatchObject({
    shownErrors: ['Required'],
    focused: false,
  });
});

describe('in a dialog', () => {
  function open(method) {
    const dialog = fixture(`<dialog><form method="${method}"><input name="name">
      <button value="save">Save</button><button formmethod="dialog" value="cancel">Cancel</button>
    </form></dialog>`);
    const onSubmit = vi.fn();
    const form = createForm({ schema, onSubmit });
    onTestFinished(form.dispose);
    bindForm(dialog.firstChild, form);
    dialog.showModal();
    const [input, save, cancel] = dialog.firstChild.elements;
    return { dialog, onSubmit, input, save, cancel };
  }

  test('a button with formmethod="dialog" closes it, and sends nothing', async () => {
    const { dialog, onSubmit, input, cancel } = open('post');
    await click(input);
    await type('Ada');
    await click(cancel);
    expect([dialog.open, dialog.returnValue]).toEqual([false, 'cancel']);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('a form with method="dialog" closes it after a success, and not before', async () => {
    const { dialog, onSubmit, save } = open('dialog');
    await click(save);
    await type('Ada');
    onSubmit.mockReturnValueOnce({ errors: { name: ['Taken'] } });
    await click(save);
    await expect.poll(() => onSubmit).toHaveBeenCalledOnce();
    expect(dialog.open).toBe(true);
    await click(save);
    await expect.poll(() => [dialog.open, dialog.returnValue]).toEqual([false, 'save']);
  });
});
