import vue from '@vitejs/plugin-vue';
import { expect, test } from 'vitest';
import { openHotApp, setupOf } from './hot-app.ts';

const main = `
import { createApp, h, KeepAlive } from 'vue';
import Note from './Note.vue';
window.app = createApp({ render: () => h(KeepAlive, [h(Note)]) });
app.mount('main');
`;

const note = (script, template) => `
<script setup>
import { persistDraft, representable } from '@keelform/core';
import { Representable, useField, useForm, useView, vControl, vForm } from '@keelform/vue';
import * as v from 'valibot';
import { onMounted } from 'vue';
${setupOf(script)}
onMounted(keepDraft);
const title = useField(note.field('title'));
</script>

<template>
  <form v-form="note">
    <input v-control="note.field('title')" />
    <Representable :of="badge">${template} {{ title.value }}</Representable>
  </form>
</template>
`;

test('a new template keeps the form, and a new script starts afresh from the draft', async () => {
  const files = { 'main.js': main, 'Note.vue': note('first', 'one') };
  const { page, write, shows, lines, problems } = await openHotApp([vue()], files);
  await page.locator('input').pressSequentially('Ke');
  await shows('one Ke');

  write('Note.vue', note('first', 'two'));
  await shows('two Ke');
  await page.keyboard.type('el\n');
  await expect.poll(() => page.evaluate('lines')).toEqual(['first: Keel']);
  await page.keyboard.type('s');

  write('Note.vue', note('second', 'three'));
  await shows('three Keels');
  await page.locator('input').press('Enter');
  await page.evaluate('app.unmount()');
  expect(await lines()).toEqual([
    'first: Keel',
    'dismiss first',
    'second: Keels',
    'dismiss second',
  ]);
  expect(problems).toEqual([]);
});
