import { createForm, createView, persistDraft, representable } from '@keelform/core';
import { guardUnsaved } from '@keelform/dom';
import {
  FormProvider,
  onDismiss,
  Representable,
  useControl,
  useField,
  useForm,
  useFormContext,
  useView,
  ViewProvider,
} from '@keelform/solid';
import { createMemo, createSignal, Loading, onSettled, Show } from 'solid-js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  forbidWarnings,
  hasEnded,
  recorder,
  settle,
  show,
} from '../../../tests/conformance/harness.ts';
import { note } from '../../../tests/conformance/models.ts';
import { click, fixture, type } from '../../../tests/support/browser/index.ts';
import { adapterOf } from './adapter.tsx';

forbidWarnings();

const render = (App, props = {}) => show(adapterOf({ App }), 'App', props);

describe('Loading', () => {
  /** A screen with a form and a widget, which waits for the promise in its `data` prop. */
  function slow() {
    const { log, take } = recorder();
    const widget = representable({ make: ({ container }) => log(`make ${container.isConnected}`) });
    const owned = {};
    function Screen(props) {
      const view = useView({
        onAppear: () => log('appear'),
        onDisappear: () => log('disappear'),
        onDismiss: () => log('dismiss'),
      });
      const form = (owned.form = useForm({ ...note, view }));
      const data = createMemo(() => props.data);
      return (
        <div>
          <h1>{data()}</h1>
          <input {...useControl(form.field('title'))} />
          <Representable of={widget} />
        </div>
      );
    }
    const App = (props) => (
      <Show when={props.present}>
        <Loading fallback={<p>Wait</p>} on={props.fallsBack && props.data}>
          <Screen data={props.data} />
        </Loading>
      </Show>
    );
    const open = (data, fallsBack = false) => render(App, { present: true, data, fallsBack });
    return { open, owned, take };
  }

  test('a screen appears, and its widget is made, only once it has loaded', async () => {
    const { open, owned, take } = slow();
    const { promise, resolve } = Promise.withResolvers();
    const page = await open(promise);
    expect([page.get('p').textContent, take()]).toEqual(['Wait', []]);
    owned.form.setValues({ title: 'Loaded' });
    resolve('Ready');
    await settle();
    expect(take().sort()).toEqual(['appear', 'make true']);
    expect(page.get('input').value).toBe('Loaded');
  });

  test('a screen that is removed before it has loaded is dismissed once', async () => {
    const { open, owned, take } = slow();
    const page = await open(new Promise(() => {}));
    await page.update({ present: false });
    expect([take(), hasEnded(owned.form)]).toEqual([['dismiss'], true]);
  });

  test.each([false, true])('loading again keeps the form (fallback: %s)', async (fallsBack) => {
    const { open, owned, take } = slow();
    const page = await open(Promise.resolve('One'), fallsBack);
    await click(page.get('input'));
    await type('Ke');
    take();
    const { promise, resolve } = Promise.withResolvers();
    await page.update({ data: promise });
    expect(!!page.get('p')).toBe(fallsBack);
    resolve('Two');
    await settle();
    page.get('input').focus();
    await type('el');
    expect([page.get('h1').textContent, take()]).toEqual(['Two', []]);
    expect(owned.form.getValues()).toEqual({ title: 'Keel' });
  });

  test('a screen that waits to be replaced stays, and takes input', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const { log, take } = recorder();
    function Old() {
      onDismiss(() => log('dismiss'));
      const field = useForm(note).field('title');
      const state = useField(field);
      return (
        <>
          <input {...useControl(field)} />
          <output>{state().value}</output>
        </>
      );
    }
    function New() {
      const data = createMemo(() => promise);
      return <h1>{data()}</h1>;
    }
    const App = (props) => <Loading>{props.next ? <New /> : <Old />}</Loading>;
    const page = await render(App, { next: false });
    await page.update({ next: true });
    await click(page.get('input'));
    await type('Keel');
    await settle();
    expect([page.get('output').textContent, take()]).toEqual(['Keel', []]);
    resolve('New');
    await settle();
    expect([page.get('h1').textContent, take()]).toEqual(['New', ['dismiss']]);
  });
});

test('the handlers of a removal may read and write signals', async () => {
  const [lines, setLines] = createSignal([]);
  const [word] = createSignal('gone');
  const add = (line) => setLines((before) => [...before, line]);
  function Screen() {
    useView({ onDisappear: () => add('hidden') });
    onDismiss(() => add(word()));
    return <hr />;
  }
  const App = (props) => (
    <>
      <output>{lines().join()}</output>
      <Show when={props.present}>
        <Screen />
      </Show>
    </>
  );
  const page = await render(App, { present: true });
  await page.update({ present: false });
  expect(page.get('output').textContent).toBe('hidden,gone');
});

test('a view is dismissed even if its options read what has gone with it', async () => {
  const dismissed = vi.fn();
  function Screen(props) {
    useView(() => ({ visible: props.item.open, onDismiss: dismissed }));
    return <hr />;
  }
  const App = (props) => <Show when={props.item}>{(item) => <Screen item={item()} />}</Show>;
  const page = await render(App, { item: { open: true } });
  await page.update({ item: undefined });
  expect(dismissed.mock.calls).toEqual([['detached']]);
});

test('guardUnsaved asks the view around it, and persistDraft outlives the screen', async () => {
  onTestFinished(() => sessionStorage.clear());
  const [parent, ask] = [createView(), vi.fn(() => false)];
  function Reply() {
    const view = useView();
    const form = useForm({ ...note, view });
    onSettled(() => {
      persistDraft(form, { key: 'reply', storage: sessionStorage, delay: 60_000 });
      guardUnsaved(form, view, ask);
    });
    return <input {...useControl(form.field('title'))} />;
  }
  const App = (props) => <ViewProvider view={parent}>{props.present && <Reply />}</ViewProvider>;
  const page = await render(App, { present: true });
  expect(await parent.canDismiss()).toBe(true);
  await click(page.get('input'));
  await type('Keel');
  expect(await parent.canDismiss()).toBe(false);
  await page.update({ present: false });
  expect(parent.guarded).toBe(false);
  await page.update({ present: true });
  expect(page.get('input').value).toBe('Keel');
});

test('a screen that replaces itself finds the draft of the last keystroke', async () => {
  onTestFinished(() => sessionStorage.clear());
  function Reply() {
    const form = useForm(note);
    onSettled(
      () => void persistDraft(form, { key: 'own', storage: sessionStorage, delay: 60_000 }),
    );
    return <input {...useControl(form.field('title'))} />;
  }
  const App = (props) => (
    <Show when={props.edition} keyed>
      {(edition) => <Reply edition={edition} />}
    </Show>
  );
  const page = await render(App, { edition: 1 });
  const first = page.get('input');
  await click(first);
  await type('Keel');
  await page.update({ edition: 2 });
  expect([first.isConnected, page.get('input').value]).toEqual([false, 'Keel']);
});

test('descendants follow a provider to another form', async () => {
  const [one, two] = ['one', 'two'].map((title) => createForm({ ...note, initial: { title } }));
  function Title() {
    const field = useFormContext().field('title');
    return <input {...useControl(field)} />;
  }
  const App = (props) => (
    <FormProvider form={props.form}>
      <Title />
    </FormProvider>
  );
  const page = await render(App, { form: one });
  await page.update({ form: two });
  expect(page.get('input').value).toBe('two');
});

test('hosted content gets its events, even outside the app, and they reach the container', async () => {
  const outside = fixture('<aside></aside>');
  const popup = representable({ make: ({ host }) => host(outside) });
  const { log, take } = recorder();
  let container;
  await render(() => (
    <Representable of={popup} ref={(div) => (container = div)} onClick={() => log('container')}>
      <button onClick={() => log('button')}>Press</button>
    </Representable>
  ));
  await click(outside.querySelector('button'));
  expect([take(), container.dataset.phase]).toEqual([['button', 'container'], 'ready']);
});
