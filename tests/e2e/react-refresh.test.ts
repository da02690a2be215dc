import react from '@vitejs/plugin-react';
import { expect, test } from 'vitest';
import { openHotApp } from './hot-app.ts';

const main = `
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.jsx';
window.root = createRoot(document.querySelector('main'));
root.render(<StrictMode><App /></StrictMode>);
`;

const app = (edition, moreHooks = '') => `
import { representable } from '@keelform/core';
import { Representable, useControl, useField, useForm, useFormRef, useView } from '@keelform/react';
import { useState } from 'react';
import * as v from 'valibot';

const schema = v.object({ title: v.string() });
const badge = representable({
  make({ container, host }) {
    const element = container.appendChild(document.createElement('mark'));
    host(element);
    return element;
  },
  dismantle: (element) => element.remove(),
});

export function App() {
  ${moreHooks}
  const view = useView({
    onDisappear: () => lines.push('disappear ${edition}'),
    onDismiss: () => lines.push('dismiss ${edition}'),
  });
  const form = useForm({ schema, view, onSubmit: ({ title }) => lines.push('${edition}: ' + title) });
  const { value } = useField(form.field('title'));
  return (
    <form ref={useFormRef(form)}>
      <input {...useControl(form.field('title'))} />
      <Representable of={badge}>${edition} {value}</Representable>
    </form>
  );
}
`;

test('Fast Refresh keeps the form and the view, unless React remounts the component', async () => {
  const files = { 'main.jsx': main, 'app.jsx': app('first') };
  const { page, write, shows, lines, problems } = await openHotApp([react()], files);
  await page.locator('input').pressSequentially('Ke');
  await shows('first Ke');

  write('app.jsx', app('second'));
  await shows('second Ke');
  await page.keyboard.type('el\n');
  await shows('second Keel');
  expect(await lines()).toEqual(['second: Keel']);

  write('app.jsx', app('third', 'useState(0);'));
  await shows('third ');
  expect(await lines()).toEqual(['disappear second', 'dismiss second']);
  await page.locator('input').pressSequentially('New\n');
  await shows('third New');
  await page.evaluate('root.unmount()');
  expect(await lines()).toEqual(['third: New', 'disappear third', 'dismiss third']);
  expect(problems).toEqual([]);
});
