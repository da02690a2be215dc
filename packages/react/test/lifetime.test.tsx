import { createView, guardUnsaved, persistDraft } from '@keelform/core';
import { useForm, useRetainedEffect, useTextField, useView, ViewProvider } from '@keelform/react';
import { Activity, Fragment, StrictMode, Suspense, use, useEffect, useState } from 'react';
import { createMemoryRouter, Outlet, RouterProvider, useBlocker } from 'react-router';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  forbidWarnings,
  hasEnded,
  recorder,
  settle,
  show,
  untracked,
} from '../../../tests/conformance/harness.ts';
import { note } from '../../../tests/conformance/models.ts';
import { click, type } from '../../../tests/support/browser/index.ts';
import { adapterOf } from './adapter.tsx';
import { Input, Screen } from './fixtures.tsx';

forbidWarnings();

const never = new Promise(() => {});

function Wait({ on }) {
  if (on) use(on);
  return null;
}

describe.each([
  ['without StrictMode', Fragment],
  ['in StrictMode', StrictMode],
])('%s', (_, Mode) => {
  const render = (App, props = {}) => show(adapterOf({ App }, Mode), 'App', props);

  function screen() {
    const { log, take } = recorder();
    const owned = {};
    const expose = (objects) => void Object.assign(owned, objects);
    return { element: <Screen log={log} expose={expose} />, owned, take };
  }

  const Suspending = ({ children, waiting }) => (
    <Suspense fallback="Loading">
      {children}
      <Wait on={waiting} />
    </Suspense>
  );

  test('Suspense hides a screen, and keeps its form', async () => {
    const { element, owned, take } = screen();
    const page = await render(Suspending, { children: element });
    await click(page.get('input'));
    await type('Keel');
    await page.update({ waiting: never });
    await page.update({ waiting: undefined });
    expect(take()).toEqual(['screen appear', 'screen disappear', 'screen appear']);
    expect(page.get('input').value).toBe('Keel');
    expect([owned.form.getValues(), hasEnded(owned.form)]).toEqual([{ title: 'Keel' }, false]);
  });

  test('removal while suspended dismisses once', async () => {
    const { element, owned, take } = screen();
    const page = await render(Suspending, { children: element });
    await page.update({ waiting: never });
    take();
    await page.unmount();
    expect(take()).toEqual(['screen dismiss']);
    expect(hasEnded(owned.form)).toBe(true);
  });

  test('a screen that Activity has never shown never appears, and is dismissed once', async () => {
    const { element, take } = screen();
    const page = await render(() => <Activity mode="hidden">{element}</Activity>);
    await expect.poll(() => page.get('input')).not.toBe(null);
    await page.unmount();
    expect(take()).toEqual(['screen dismiss']);
  });

  test('a view and a signal hold nothing of a render that is thrown away', async () => {
    const [parent, { signal }] = [createView(), new AbortController()];
    const made = [];
    function Discarded() {
      const options = { view: parent, signal };
      const objects = [
        useView({ parent }),
        useForm({ ...note, ...options }),
        useTextField(options),
      ];
      made.push(...objects.map((object) => new WeakRef(object)));
      return <Wait on={never} />;
    }
    const page = await render(Suspending, { children: <Discarded /> });
    await page.unmount();
    // React remembers its last hooks until it renders again.
    await render(() => useState('')[0]);
    const alive = () => (gc(), made.filter((each) => each.deref()).length);
    expect(made.length).toBeGreaterThan(0);
    await expect.poll(alive).toBe(0);
    expect([parent.getSnapshot().phase, signal.aborted]).toEqual(['created', false]);
  });

  test.each(['visible', 'hidden'])('onDismiss may set state (removed while %s)', async (mode) => {
    function Inner({ onDismiss }) {
      useView({ onDismiss });
      return null;
    }
    function App({ present, mode }) {
      const [reason, setReason] = useState('none');
      return (
        <>
          <output>{reason}</output>
          <Activity mode={mode}>{present && <Inner onDismiss={setReason} />}</Activity>
        </>
      );
    }
    const page = await render(App, { present: true, mode: 'visible' });
    await page.update({ mode });
    await page.update({ present: false });
    await expect.poll(() => page.get('output').textContent).toBe('detached');
  });

  test('a retained effect outlasts hiding, and ends with its dependencies or its component', async () => {
    const { log, take } = recorder();
    function Inner({ id }) {
      useRetainedEffect(() => {
        log(`start ${id}`);
        return () => log(`stop ${id}`);
      }, [id]);
      return null;
    }
    const App = ({ id, mode }) => (
      <Activity mode={mode}>
        <Inner id={id} />
      </Activity>
    );
    const page = await render(App, { id: 1, mode: 'visible' });
    await page.update({ mode: 'hidden' });
    await page.update({ mode: 'visible' });
    expect(take()).toEqual(['start 1']);
    await page.update({ id: 2 });
    await page.update({ mode: 'hidden' });
    expect(take()).toEqual(['stop 1', 'start 2']);
    await page.unmount();
    expect(take()).toEqual(['stop 2']);
  });

  test('a hidden form is still guarded, and its draft comes back in the next one', async () => {
    onTestFinished(() => sessionStorage.clear());
    const parent = createView();
    function Reply() {
      const view = useView({ parent });
      const form = useForm({ ...note, view });
      const options = { key: 'reply', storage: sessionStorage, view };
      useRetainedEffect(() => persistDraft(form, options).dispose, [form, view]);
      useRetainedEffect(() => guardUnsaved(form, view, () => false), [form, view]);
      return <Input field={form.field('title')} track={untracked} />;
    }
    const App = ({ id, mode }) => (
      <Activity mode={mode}>
        <Reply key={id} />
      </Activity>
    );
    const page = await render(App, { id: 1, mode: 'visible' });
    await click(page.get('input'));
    await type('Keel');
    await page.update({ id: 2 });
    expect([page.get('input').value, page.get('output').textContent]).toEqual(['Keel', 'Keel']);
    await page.update({ mode: 'hidden' });
    expect(await parent.canDismiss()).toBe(false);
    await page.unmount();
    expect(parent.guarded).toBe(false);
  });

  test('the visible option hides a view', async () => {
    const { log, take } = recorder();
    function App({ visible }) {
      useView({ visible, onAppear: () => log('appear'), onDisappear: () => log('disappear') });
      return null;
    }
    const page = await render(App, { visible: false });
    expect(take()).toEqual([]);
    await page.update({ visible: true });
    await page.update({ visible: false });
    expect(take()).toEqual(['appear', 'disappear']);
  });

  test('a provider that is given another view starts a new screen', async () => {
    const { element, owned, take } = screen();
    const [first, second] = [createView(), createView()];
    for (const view of [first, second]) view.appear();
    const page = await render(ViewProvider, { view: first, children: element });
    await page.update({ view: second });
    expect(take()).toEqual([
      'screen appear',
      'screen disappear',
      'screen dismiss',
      'screen appear',
    ]);
    expect(owned.view.parent).toBe(second);
  });

  describe('React Router', () => {
    async function routes() {
      const { element, owned, take } = screen();
      function Layout() {
        const view = useView();
        const blocker = useBlocker(() => view.guarded);
        useEffect(() => {
          if (blocker.state !== 'blocked') return;
          let current = true;
          view.canDismiss().then((ok) => current && (ok ? blocker.proceed() : blocker.reset()));
          return () => void (current = false);
        }, [blocker, view]);
        return (
          <ViewProvider view={view}>
            <Outlet />
          </ViewProvider>
        );
      }
      const children = [
        { path: 'edit', element },
        { path: 'list', element: <ul /> },
      ];
      const router = createMemoryRouter([{ Component: Layout, children }], {
        initialEntries: ['/edit'],
      });
      onTestFinished(() => router.dispose());
      const page = await render(RouterProvider, { router });
      take();
      return { router, page, owned, take };
    }

    test('leaving a route dismisses its screen, and coming back makes another', async () => {
      const { router, page, owned, take } = await routes();
      const { form, view } = owned;
      await router.navigate('/edit?tab=2');
      await settle();
      expect(take()).toEqual([]);
      await router.navigate('/list');
      await expect.poll(() => page.get('ul')).not.toBe(null);
      expect(take()).toEqual(['screen disappear', 'screen dismiss']);
      expect([hasEnded(form), view.parent.getSnapshot().phase]).toEqual([true, 'visible']);
      await router.navigate(-1);
      await expect.poll(() => owned.view).not.toBe(view);
      expect(take()).toEqual(['screen appear']);
    });

    test("a blocker asks the screen's guard", async () => {
      const { router, page, owned, take } = await routes();
      const answers = [false, true];
      owned.view.guard(() => answers.shift());
      await router.navigate('/list');
      await expect.poll(() => answers).toEqual([true]);
      await settle();
      expect([router.state.location.pathname, take()]).toEqual(['/edit', []]);
      await router.navigate('/list');
      await expect.poll(() => page.get('ul')).not.toBe(null);
      expect(take()).toEqual(['screen disappear', 'screen dismiss']);
    });
  });
});
