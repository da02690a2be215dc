import { svelte } from '@sveltejs/vite-plugin-svelte';
import { expect, test } from 'vitest';
import { openHotApp, setupOf } from './hot-app.ts';

const main = `
import { mount, unmount } from 'svelte';
import App from './App.svelte';
const app = mount(App, { target: document.querySelector('main') });
window.leave = () => unmount(app);
`;

const app = (edition) => `
<script>
  import { persistDraft, representable } from '@keelform/core';
  import { attachForm, Representable, useControl, useField, useForm, useView } from '@keelform/svelte';
  import { onMount } from 'svelte';
  import * as v from 'valibot';
  ${setupOf(edition)}
  onMount(keepDraft);
  const title = useField(note.field('title'));
</script>

<form {@attach attachForm(note)}>
  <input {...useControl(note.field('title'))} />
  <Representable of={badge}>${edition} {title.current.value}</Representable>
</form>
`;

test('a hot reload dismisses the old component once, and the new one works with its draft', async () => {
  const plugin = svelte({ configFile: false, compilerOptions: { hmr: true } });
  const files = { 'main.js': main, 'App.svelte': app('first') };
  const { page, write, shows, lines, problems } = await openHotApp([plugin], files);
  await page.locator('input').pressSequentially('Ke');
  await shows('first Ke');

  write('App.svelte', app('second'));
  await shows('second Ke');
  await page.locator('input').press('End');
  await page.keyboard.type('el\n');
  await shows('second Keel');
  await page.evaluate('leave()');
  expect(await lines()).toEqual(['dismiss first', 'second: Keel', 'dismiss second']);
  expect(problems).toEqual([]);
});
