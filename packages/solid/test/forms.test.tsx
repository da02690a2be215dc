import { createForm, createTextField } from '@keelform/core';
import { useControl, useField, useFieldProps, useStore, useTextField } from '@keelform/solid';
import { createSignal, flush } from 'solid-js';
import { expect, test } from 'vitest';
import { forbidWarnings, settle, show } from '../../../tests/conformance/harness.ts';
import { links } from '../../../tests/conformance/models.ts';
import { click, ime, type } from '../../../tests/support/browser/index.ts';
import { adapterOf } from './adapter.tsx';

forbidWarnings();

const render = (App, props = {}) => show(adapterOf({ App }), 'App', props);

test('an attribute that changes beside the spread does not end a composition', async () => {
  const field = createTextField({ maxLength: 2 });
  const page = await render(() => {
    const state = useField(field);
    return <input data-length={state().length} {...useControl(field, { autoFocus: true })} />;
  });
  for (const text of ['ni', 'nihao']) await ime.compose(text).then(settle);
  expect(field.getSnapshot()).toMatchObject({ value: 'nihao', composing: true });
  await ime.commit('你好吗');
  await settle();
  expect([page.get('input').value, page.get('input').dataset.length]).toEqual(['你好', '2']);
});

test('a spread that goes lets go of the element', async () => {
  const field = createTextField({ initial: 'one' });
  const App = (props) => <input {...(props.bound ? useControl(field) : {})} />;
  const page = await render(App, { bound: true });
  await page.update({ bound: false });
  field.set('two');
  expect(page.get('input').value).toBe('one');
});

test('a component that forwards only the ref is bound, named and renamed', async () => {
  const form = createForm({ ...links, initial: { links: [{ title: 'aa' }, { title: 'bb' }] } });
  const [first, second] = [0, 1].map((index) => form.field(`links.${index}.title`));
  const Library = (props) => <input ref={props.ref} />;
  const App = (props) => {
    const { ref } = useControl(() => props.field);
    return <Library ref={ref} />;
  };
  const page = await render(App, { field: first });
  const shown = () => `${page.get('input').name}=${page.get('input').value}`;
  form.list('links').swap(0, 1);
  expect(shown()).toBe('links.1.title=aa');
  await page.update({ field: second });
  expect(shown()).toBe('links.0.title=bb');
});

test("useFieldProps follows another field, and its row's move", async () => {
  const form = createForm({ ...links, initial: { links: [{ title: 'aa' }, { title: 'bb' }] } });
  const [first, second] = [0, 1].map((index) => form.field(`links.${index}.title`));
  const App = (props) => {
    const bound = useFieldProps(() => props.field);
    return <input name={bound.name} value={bound.value} onInput={bound.onChange} />;
  };
  const page = await render(App, { field: first });
  await page.update({ field: second });
  await click(page.get('input'));
  await type('!');
  form.list('links').swap(0, 1);
  await settle();
  expect(form.getValues().links).toEqual([{ title: 'bb!' }, { title: 'aa' }]);
  expect(page.get('input').name).toBe('links.0.title');
});

test("a field may be written to in a component's body, and a selector follows signals", async () => {
  const [part, setPart] = createSignal('value');
  const page = await render(() => {
    const field = useTextField();
    const shown = useStore(field, (snapshot) => snapshot[part()]);
    field.set('Keel');
    return <output>{shown()}</output>;
  });
  expect(page.get('output').textContent).toBe('Keel');
  setPart('length');
  flush();
  expect(page.get('output').textContent).toBe('4');
});

test('a primitive that is given a path says what it needs', async () => {
  await expect(render(() => useStore('email'))).rejects.toThrow("such as form.field('email')");
});
