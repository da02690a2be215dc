import { createView, persistDraft, representable } from '@keelform/core';
import { guardUnsaved } from '@keelform/dom';
import { onDismiss, Representable, useForm, useView, vControl } from '@keelform/vue';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { defineAsyncComponent, h, KeepAlive, onMounted, ref, Suspense, withDirectives } from 'vue';
import { createMemoryHistory, createRouter, onBeforeRouteLeave, RouterView } from 'vue-router';
import {
  forbidWarnings,
  hasEnded,
  recorder,
  settle,
  show,
} from '../../../tests/conformance/harness.ts';
import { note } from '../../../tests/conformance/models.ts';
import { click, type } from '../../../tests/support/browser/index.ts';
import { adapterOf } from './adapter.ts';

forbidWarnings();

const render = (App, props = {}, ...plugins) => show(adapterOf({ App }, ...plugins), 'App', props);
const kept = (child, props) => h(KeepAlive, props, [child]);

/** Makes screens that log their lives. Each has a form and an input, and awaits `more`. */
function screens() {
  const { log, take } = recorder();
  const forms = {};
  const screen = (name, more) => ({
    name: `screen-${name}`,
    setup(_, { slots }) {
      const view = useView({
        onAppear: () => log(`${name} appear`),
        onDisappear: () => log(`${name} disappear`),
        onDismiss: () => log(`${name} dismiss`),
      });
      const form = (forms[name] = useForm({ ...note, view }));
      const input = () => withDirectives(h('input'), [[vControl, form.field('title')]]);
      const draw = () => h('div', [input(), slots.default?.()]);
      const waiting = more?.({ view, form });
      return waiting ? waiting.then(() => draw) : draw;
    },
  });
  return { screen, forms, take };
}

describe('KeepAlive', () => {
  test.each([
    ['over max', { max: 2 }, { at: 'c' }, ['a dismiss', 'b disappear', 'c appear']],
    ['when include drops it', { include: /screen/ }, { include: 'screen-b' }, ['a dismiss']],
  ])('evicts and dismisses a screen %s', async (_, first, change, lines) => {
    const { screen, forms, take } = screens();
    const all = { a: screen('a'), b: screen('b'), c: screen('c') };
    const App = ({ at, max, include }) => kept(h(all[at]), { max, include });
    App.props = ['at', 'max', 'include'];
    const page = await render(App, { at: 'a', ...first });
    await page.update({ at: 'b' });
    expect(take()).toEqual(['a appear', 'a disappear', 'b appear']);
    await page.update(change);
    expect(take()).toEqual(lines);
    expect([forms.a, forms.b].map(hasEnded)).toEqual([true, false]);
  });

  test('a late child of a hidden screen that has no view waits, and so does its widget', async () => {
    const { screen, take } = screens();
    const make = vi.fn(({ container }) => container.isConnected);
    const [Child, widget, late, shown] = [screen('child'), representable({ make }), ref(), ref(1)];
    const Plain = { render: () => late.value && [h(Child), h(Representable, { of: widget })] };
    await render(() => kept(shown.value ? h(Plain) : h('p')));
    shown.value = 0;
    await settle();
    late.value = true;
    await settle();
    expect([take(), make.mock.calls]).toEqual([[], []]);
    shown.value = 1;
    await settle();
    expect(take()).toEqual(['child appear']);
    expect(make.mock.results).toEqual([{ type: 'return', value: true }]);
  });

  test('a lazy screen appears once, and not if it was left before it loaded', async () => {
    const { screen, take } = screens();
    const { promise, resolve } = Promise.withResolvers();
    const [Lazy, shown] = [defineAsyncComponent(() => promise), ref(true)];
    await render(() => kept(shown.value ? h(Lazy) : h('p')));
    shown.value = false;
    await settle();
    resolve(screen('lazy'));
    await settle();
    expect(take()).toEqual([]);
    shown.value = true;
    await settle();
    expect(take()).toEqual(['lazy appear']);
  });

  test('showing the outer one of two shows only the current screen of the inner', async () => {
    const { screen, take } = screens();
    const [tabs, tab, shown] = [{ a: screen('a'), b: screen('b') }, ref('a'), ref(true)];
    const Tabs = { render: () => h('div', kept(h(tabs[tab.value]))) };
    await render(() => kept(shown.value ? h(Tabs) : h('p')));
    shown.value = false;
    await settle();
    tab.value = 'b';
    await settle();
    expect(take()).toEqual(['a appear', 'a disappear']);
    shown.value = true;
    await settle();
    expect(take()).toEqual(['b appear']);
  });
});

describe('Suspense', () => {
  const suspended = (child, props) => h(Suspense, props, { default: child, fallback: h('p') });

  function slow() {
    const { screen, forms, take } = screens();
    const { promise, resolve } = Promise.withResolvers();
    const all = { a: screen('a'), slow: screen('slow', () => promise) };
    const at = ref('a');
    const go = (to) => ((at.value = to), settle());
    return { current: () => h(all[at.value]), go, load: () => (resolve(), settle()), forms, take };
  }

  test('keeps the old screen until the new one is ready, and what was loaded into it', async () => {
    const { current, go, load, forms, take } = slow();
    const page = await render(() => suspended(current()));
    await go('slow');
    await click(page.get('input'));
    await type('Keel');
    expect([take(), forms.a.getValues()]).toEqual([['a appear'], { title: 'Keel' }]);
    forms.slow.setValues({ title: 'Loaded' });
    await load();
    expect(take()).toEqual(['a disappear', 'a dismiss', 'slow appear']);
    expect(page.get('input').value).toBe('Loaded');
  });

  test.each(['left', 'unmounted'])('dismisses a screen that is %s while pending', async (how) => {
    const { current, go, load, forms, take } = slow();
    const page = await render(() => suspended(current()));
    await go('slow');
    await (how === 'left' ? go('a') : page.unmount());
    await load();
    expect(take().filter((line) => line.startsWith('slow'))).toEqual(['slow dismiss']);
    expect([forms.a, forms.slow].map(hasEnded)).toEqual([how !== 'left', true]);
  });

  test.each([undefined, 0])('under KeepAlive only hides (timeout: %s)', async (timeout) => {
    const { current, go, load, take } = slow();
    const page = await render(() => kept(suspended(current(), { timeout })));
    await click(page.get('input'));
    await type('Keel');
    await go('slow');
    await load();
    await go('a');
    expect(Object.groupBy(take(), (line) => line.split(' ')[0])).toEqual({
      a: ['a appear', 'a disappear', 'a appear'],
      slow: ['slow appear', 'slow disappear'],
    });
    expect(page.get('input').value).toBe('Keel');
  });

  test('a part that suspends inside a screen leaves the screen alone', async () => {
    const { screen, take } = screens();
    const [Screen, part] = [screen('screen'), slow()];
    await render(() => h(Screen, () => suspended(part.current(), { timeout: 0 })));
    await part.go('slow');
    await part.load();
    expect(take()).toEqual(['screen appear']);
  });
});

describe('Vue Router', () => {
  async function routed(wrap, more) {
    const { screen, forms, take } = screens();
    const routes = ['edit', 'list', 'help'].map((name) => ({
      path: `/${name}`,
      component: screen(name, name === 'edit' ? more : undefined),
    }));
    const router = createRouter({ history: createMemoryHistory(), routes });
    await router.push('/edit');
    const page = await render(() => h(RouterView, ({ Component }) => wrap(Component)), {}, router);
    await click(page.get('input'));
    await type('Keel');
    take();
    const go = (to) => router.push(to).then(settle);
    return { page, go, forms, take };
  }

  test('leaving a route dismisses it', async () => {
    const { go, take } = await routed((screen) => screen);
    await go('/list');
    expect(take()).toEqual(['edit disappear', 'edit dismiss', 'list appear']);
  });

  test('under KeepAlive, leaving hides a route, and eviction dismisses it once', async () => {
    const { page, go, forms, take } = await routed((screen) => kept(screen, { max: 2 }));
    await go('/list');
    await go('/edit');
    expect(take()).toEqual(['edit disappear', 'list appear', 'list disappear', 'edit appear']);
    expect(page.get('input').value).toBe('Keel');
    await go('/list');
    take();
    await go('/help');
    expect(take()).toEqual(['edit dismiss', 'list disappear', 'help appear']);
    expect(hasEnded(forms.edit)).toBe(true);
    await page.unmount();
    expect(take().sort()).toEqual(['help disappear', 'help dismiss', 'list dismiss']);
  });

  test('guardUnsaved stops a navigation, and persistDraft outlives an eviction', async () => {
    onTestFinished(() => sessionStorage.clear());
    const ask = vi.fn().mockReturnValueOnce(false).mockReturnValue(true);
    const { page, go, forms, take } = await routed(
      (screen) => kept(screen, { max: 1 }),
      ({ form, view }) => {
        onMounted(() => {
          persistDraft(form, { key: 'edit', storage: sessionStorage, delay: 60_000 });
          guardUnsaved(form, view, ask);
        });
        onBeforeRouteLeave(() => view.canDismiss());
      },
    );
    const first = forms.edit;
    await go('/list');
    expect([ask.mock.calls.length, take()]).toEqual([1, []]);
    await go('/list');
    expect(hasEnded(first)).toBe(true);
    await go('/edit');
    expect(page.get('input').value).toBe('Keel');
  });
});

test.each([
  ['a ref', (visible) => ({ visible })],
  ['a getter of the options', (visible) => () => ({ visible: visible.value })],
])('the visible option hides a view, given as %s', async (_, optionsOf) => {
  const visible = ref(false);
  let view;
  await render({ setup: () => ((view = useView(optionsOf(visible))), () => h('p')) });
  const phases = [view.getSnapshot().phase];
  for (visible.value of [true, false]) phases.push((await settle(), view.getSnapshot().phase));
  expect(phases).toEqual(['created', 'visible', 'hidden']);
});

test("onDismiss hears of the dismissal of its own component's view", async () => {
  const [handler, parent] = [vi.fn(), createView()];
  const page = await render({
    setup() {
      useView({ parent });
      onDismiss(handler);
      return () => h('p');
    },
  });
  parent.dismiss();
  expect(handler).toHaveBeenCalledOnce();
  await page.unmount();
  expect(handler).toHaveBeenCalledOnce();
});

test('useView outside a component says where to call it', () => {
  expect(() => useView()).toThrow('useView needs a component');
});
