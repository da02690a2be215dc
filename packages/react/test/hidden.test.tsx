import { createForm } from '@keelform/core';
import { useControl, useFormRef } from '@keelform/react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { fixture, nextFrame } from '../../../tests/support/browser/index.ts';

function Page({ form, Hidden, value }) {
  return (
    <form ref={useFormRef(form)}>
      <Hidden form={form} value={value} />
    </form>
  );
}

function open(Hidden) {
  const form = createForm({ schema: v.object({ place: v.string() }), initial: { place: 'quay' } });
  const container = fixture('<div></div>');
  const root = createRoot(container);
  onTestFinished(() => root.unmount());
  const render = (value = 'quay') =>
    flushSync(() => root.render(<Page form={form} Hidden={Hidden} value={value} />));
  render();
  const input = container.querySelector('input');
  const state = async () => {
    await nextFrame();
    return [form.getValues().place, input.value];
  };
  return { form, input, render, state };
}

const Controlled = ({ value }) => <input type="hidden" name="place" value={value} />;

test.each([
  ['no value', () => <input type="hidden" name="place" />],
  ['a defaultValue', () => <input type="hidden" name="place" defaultValue="quay" />],
  ['a value that stays the same', Controlled],
  ['useControl', ({ form }) => <input type="hidden" {...useControl(form.field('place'))} />],
])('rendering a hidden input with %s again leaves the model alone', async (_, Hidden) => {
  const { form, input, render, state } = open(Hidden);
  form.field('place').set('dock');
  render();
  expect(await state()).toEqual(['dock', 'dock']);

  input.value = 'pier';
  render();
  render();
  expect(await state()).toEqual(['pier', 'pier']);

  input.value = 'quay';
  expect(await state()).toEqual(['quay', 'quay']);
});

test('rendering a hidden input with a new value is an edit, as from a picker', async () => {
  const { render, state } = open(Controlled);
  for (const value of ['dock', 'quay', '']) {
    render(value);
    expect(await state()).toEqual([value, value]);
  }
});
