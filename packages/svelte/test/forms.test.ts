import { createForm, createTextField, createView } from '@keelform/core';
import { useControl, useStore } from '@keelform/svelte';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import {
  forbidWarnings,
  hasEnded,
  placeCaret,
  recorder,
  settle,
  show,
  untracked,
  withCaret,
} from '../../../tests/conformance/harness.ts';
import { links } from '../../../tests/conformance/models.ts';
import { click, fixture, ime, paste, press, type } from '../../../tests/support/browser/index.ts';
import { adapter } from './adapter.svelte.ts';

forbidWarnings();

describe.each(['spread', 'bind'])('a component with bind:value inside, given a %s', (by) => {
  async function bound(options, caret) {
    const field = createTextField(options);
    const input = (await show(adapter, 'Bound', { field, by })).get('input');
    placeCaret(input, caret);
    const state = () => settle().then(() => [withCaret(input), field.getSnapshot().overflowed]);
    return { field, state };
  }

  test('takes back an edit that is refused, and says so', async () => {
    const { state } = await bound({ initial: 'abcde', maxLength: 5 }, 0);
    await type('XY');
    expect(await state()).toEqual(['|abcde', true]);
  });

  test("cuts a paste, and then shows the program's write", async () => {
    const { field, state } = await bound({ initial: 'abcd', maxLength: 6 }, 2);
    await paste('1234');
    expect(await state()).toEqual(['ab12|cd', true]);
    field.set('new');
    expect(await state()).toEqual(['new|', false]);
  });

  test('cuts a composition only when it ends', async () => {
    const { state } = await bound({ maxLength: 2 }, 0);
    await ime.compose('nihao');
    expect(await state()).toEqual(['nihao|', false]);
    await ime.commit('你好吗');
    expect(await state()).toEqual(['你好|', true]);
  });
});

test("a library's control takes the name of its row, wherever that moves", async () => {
  const form = createForm({ ...links, initial: { links: [{ title: 'aa' }, { title: 'bb' }] } });
  const page = await show(adapter, 'Bound', { field: form.field('links.0.title'), by: 'spread' });
  form.list('links').swap(0, 1);
  await settle();
  expect([page.get('input').name, page.get('input').value]).toEqual(['links.1.title', 'aa']);
});

describe('a control', () => {
  async function rows() {
    const form = createForm({ ...links, initial: { links: [{ title: 'aa' }, { title: 'bb' }] } });
    const page = await show(adapter, 'Counting', { form });
    return { form, list: form.list('links'), page, inputs: page.all('input') };
  }

  test('keeps a composition going while its callbacks change', async () => {
    const field = createTextField({ maxLength: 2 });
    const options = () => ({ onTextChange() {} });
    const page = await show(adapter, 'Input', { field, options: options(), track: untracked });
    placeCaret(page.get('input'), 0);
    await ime.compose('nihao');
    await page.update({ options: options() });
    expect(page.get('input').value).toBe('nihao');
    await ime.commit('你好');
    expect(field.getSnapshot().value).toBe('你好');
  });

  test('takes the focus when it first appears, and not when it is bound again', async () => {
    const { list, page, inputs } = await rows();
    expect(document.activeElement).toBe(inputs[0]);
    page.get('button').focus();
    list.swap(0, 1);
    await settle();
    expect(document.activeElement).toBe(page.get('button'));
  });

  test('lets onEndEditing write state when a render moves or removes the input', async () => {
    const { list, page, inputs } = await rows();
    for (const input of inputs) {
      input.focus();
      list.swap(0, 1);
      await settle();
      list.swap(0, 1);
      await settle();
      expect(document.activeElement).toBe(input);
    }
    list.remove(1);
    await settle();
    expect(Number(page.get('p').textContent)).toBeGreaterThan(0);
  });

  test('adopts a textarea that was emptied before hydration', async () => {
    const container = fixture(`<div>${await commands.renderOnServer()}</div>`);
    container.querySelector('textarea').focus();
    container.querySelector('textarea').select();
    await press('Backspace');
    let form;
    const app = await adapter.hydrate(container, { expose: (owned) => ({ form } = owned) });
    onTestFinished(app.unmount);
    await settle();
    expect(form.getValues().bio).toBe('');
  });

  test('a selector follows the state that it reads, as well as the store', async () => {
    const { form, page } = await rows();
    await click(page.get('button'));
    await settle();
    expect(page.get('output').textContent).toBe('true');
    form.field('links.0.title').input('edited');
    await settle();
    expect(page.get('output').textContent).toBe('false');
  });
});

test('a store can be read outside any component, and is never stale', () => {
  const field = createTextField();
  const value = useStore(field, (snapshot) => snapshot.value);
  expect(value.current).toBe('');
  field.set('new');
  expect(value.current).toBe('new');
});

test('says so when it is given no store or no field', () => {
  expect(() => useStore(() => undefined).current).toThrow(/needs a store/);
  expect(() => useControl(createForm(links))).toThrow(/useControl needs a field/);
});

test('a screen asks before unsaved text is left, and finds its draft on return', async () => {
  onTestFinished(() => sessionStorage.clear());
  const [parent, ask] = [createView(), vi.fn(() => false)];
  parent.appear();
  const first = await show(adapter, 'Reply', { parent, ask });
  expect(await parent.canDismiss()).toBe(true);
  placeCaret(first.get('input'), 2);
  await type('ply');
  expect(await parent.canDismiss()).toBe(false);
  await first.unmount();
  expect([await parent.canDismiss(), ask.mock.calls.length]).toEqual([true, 1]);

  const second = await show(adapter, 'Reply', { parent, ask });
  expect(second.get('input').value).toBe('Reply');
});

test('a component that fails before it mounts is dismissed once, and its form disposed', async () => {
  const { log, take } = recorder();
  const owned = {};
  const expose = (objects) => Object.assign(owned, objects);
  const page = await show(adapter, 'Failing', { log, expose });
  expect(page.get('p').textContent).toBe('Failed');
  expect([take(), hasEnded(owned.form)]).toEqual([['dismiss'], true]);
});
