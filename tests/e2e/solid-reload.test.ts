import solid from '@solidjs/vite-plugin';
import { expect, test } from 'vitest';
import { openHotApp, setupOf } from './hot-app.ts';

const main = `
import { render } from '@solidjs/web';
import { Note } from './note.jsx';
window.leave = render(() => <Note />, document.querySelector('main'));
`;

const note = (edition) => `
import { persistDraft, representable } from '@keelform/core';
import { Representable, useControl, useField, useForm, useFormRef, useView } from '@keelform/solid';
import { onSettled } from 'solid-js';
import * as v from 'valibot';

export function Note() {
  ${setupOf(edition)}
  onSettled(keepDraft);
  const title = useField(note.field('title'));
  return (
    <form ref={useFormRef(note)}>
      <input {...useControl(note.field('title'))} />
      <Representable of={badge}>${edition} {title().value}</Representable>
    </form>
  );
}
`;

test('a hot reload dismisses the old component, and the new one takes up its draft', async () => {
  const files = { 'main.jsx': main, 'note.jsx': note('first') };
  const { page, write, shows, lines, problems } = await openHotApp([solid()], files);
  await page.locator('input').pressSequentially('Keel');
  await shows('first Keel');

  write('note.jsx', note('second'));
  await shows('second Keel');
  await page.locator('input').press('Enter');
  await page.evaluate('leave()');
  expect(await lines()).toEqual(['dismiss first', 'second: Keel', 'dismiss second']);
  expect(problems).toEqual([]);
});
