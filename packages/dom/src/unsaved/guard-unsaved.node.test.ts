import { createForm, createView } from '@keelform/core';
import { expect, test } from 'vitest';
import * as v from 'valibot';
import { guardUnsaved } from '../index.ts';

test('guards the view where there is no window', async () => {
  const [form, view] = [createForm({ schema: v.object({ note: v.string() }) }), createView()];
  guardUnsaved(form, view, () => false);
  form.field('note').input('a');
  expect(await view.requestDismiss()).toBe(false);
});
