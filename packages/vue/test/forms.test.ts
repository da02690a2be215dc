import { createForm, createTextField } from '@keelform/core';
import { useField, useFieldProps, useStore, useTextField, vControl } from '@keelform/vue';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { effectScope, h, reactive, ref, watchSyncEffect, withDirectives } from 'vue';
import { forbidWarnings, hasEnded, settle, show } from '../../../tests/conformance/harness.ts';
import { links } from '../../../tests/conformance/models.ts';
import { click, type } from '../../../tests/support/browser/index.ts';
import { adapterOf } from './adapter.ts';

forbidWarnings();

const render = (App) => show(adapterOf({ App }), 'App', {});
const control = (node, value) => withDirectives(node, [[vControl, value]]);

test('typing does not render a component that only binds the control', async () => {
  const [field, rendered] = [createTextField(), vi.fn()];
  const page = await render(() => (rendered(), control(h('input'), field)));
  await click(page.get('input'));
  await type('Keel');
  expect([field.getSnapshot().value, rendered.mock.calls.length]).toEqual(['Keel', 1]);
});

test('controls are renamed when their row moves, though no parent renders', async () => {
  const form = createForm({ ...links, initial: { links: [{ title: 'aa' }, { title: 'bb' }] } });
  const [first, second] = [0, 1].map((index) => form.field(`links.${index}.title`));
  const page = await render({
    setup() {
      const props = useFieldProps(second);
      return () => [control(h('input'), first), h('input', { name: props.value.name })];
    },
  });
  form.list('links').swap(0, 1);
  await settle();
  expect(page.all('input').map(({ name }) => name)).toEqual(['links.1.title', 'links.0.title']);
});

test.each([
  ['a drop-down', {}, v.string(), 'b'],
  ['a list box', { size: 3 }, v.string(), 'b'],
  ['a multiple select', { multiple: true }, v.array(v.string()), ['b', 'c']],
])('%s shows its field, and is not taken for an edit', async (_, props, schema, pick) => {
  const form = createForm({ schema: v.object({ pick: schema }), initial: { pick } });
  const options = () => ['a', 'b', 'c'].map((text) => h('option', text));
  const page = await render(() => control(h('select', props, options()), form.field('pick')));
  expect(form.getValues()).toEqual({ pick });
  expect(page.all(':checked').map(({ value }) => value)).toEqual([pick].flat());
});

test('takes a field that is kept in reactive state, and follows another', async () => {
  const [first, second] = ['one', 'two'].map((initial) => createTextField({ initial }));
  const state = reactive({ field: first });
  const page = await render({
    setup() {
      const snapshot = useField(() => state.field);
      return () => [control(h('input'), state.field), h('output', snapshot.value.value)];
    },
  });
  state.field = second;
  await settle();
  await click(page.get('input'));
  await type('!');
  expect([first.getSnapshot().value, page.get('output').textContent]).toEqual(['one', 'two!']);
});

test('a snapshot is current at once, and a selector follows what it reads', () => {
  const scope = effectScope();
  const part = ref('value');
  const field = scope.run(() => useTextField({ initial: 'Ke' }));
  const shown = scope.run(() => useStore(field, (snapshot) => snapshot[part.value]));
  expect(shown.value).toBe('Ke');
  field.set('Keel');
  expect(shown.value).toBe('Keel');
  part.value = 'length';
  expect(shown.value).toBe(4);
  scope.stop();
  expect(hasEnded(field)).toBe(true);
});

test('a watcher that writes to a field does not come to depend on its options', () => {
  const [scope, transform] = [effectScope(), ref((text) => text)];
  const field = scope.run(() => useTextField(() => ({ transform: transform.value })));
  const write = vi.fn(() => field.input('keel'));
  scope.run(() => watchSyncEffect(write));
  transform.value = (text) => text.toUpperCase();
  expect(write).toHaveBeenCalledOnce();
  scope.stop();
});

test('a composable that is given a path says what it needs', () => {
  expect(() => useStore('email')).toThrow("such as form.field('email')");
});
