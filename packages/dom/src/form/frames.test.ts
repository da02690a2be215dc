import { createForm } from '@keelform/core';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { fixture, nextFrame } from '../../../../tests/support/browser/index.ts';
import { bindForm } from './index.ts';

/** A form in another window, as a portal into a frame or a pop-up makes. */
async function framed(html) {
  const frame = fixture(`<iframe srcdoc='<form>${html}</form>'></iframe>`);
  await new Promise((resolve) => frame.addEventListener('load', resolve));
  const schema = v.object({ note: v.string(), photo: v.optional(v.any()) });
  const form = createForm({ schema, initial: { note: 'keel' } });
  onTestFinished(form.dispose);
  const [element] = frame.contentDocument.forms;
  bindForm(element, form);
  return { element, form, inner: frame.contentWindow };
}

test('binds a control that is added to a form in a frame', async () => {
  const { element } = await framed('');
  element.append(Object.assign(element.ownerDocument.createElement('input'), { name: 'note' }));
  await nextFrame();
  expect(element.elements.note.value).toBe('keel');
});

test('keeps a file that is chosen in a frame', async () => {
  const { element, form, inner } = await framed('<input type="file" name="photo">');
  const { photo } = element.elements;
  const transfer = new inner.DataTransfer();
  transfer.items.add(new inner.File(['a'], 'a.png'));
  photo.files = transfer.files;
  photo.dispatchEvent(new inner.Event('input'));
  expect([form.getValues().photo.name, photo.files.length]).toEqual(['a.png', 1]);
});
