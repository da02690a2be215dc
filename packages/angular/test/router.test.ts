import { Component, inject } from '@angular/core';
import { Router, RouteReuseStrategy, RouterOutlet } from '@angular/router';
import { injectForm, injectView, KfForm, provideView } from '@keelform/angular';
import { persistDraft } from '@keelform/core';
import { guardUnsaved } from '@keelform/dom';
import { expect, onTestFinished, test, vi } from 'vitest';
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
import { PROPS } from './fixtures.ts';

forbidWarnings();

function loggedView(name) {
  const { log } = inject(PROPS)();
  return injectView({
    onAppear: () => log(`${name} appear`),
    onDisappear: () => log(`${name} disappear`),
    onDismiss: () => log(`${name} dismiss`),
  });
}

@Component({
  selector: 'test-editor',
  imports: [KfForm],
  template: '<form [kfForm]="form"><input name="title" /></form>',
})
class Editor {
  view = loggedView('editor');
  form = injectForm({ ...note, view: this.view });

  constructor() {
    inject(PROPS)().opened(this);
  }
}

@Component({ selector: 'test-plain', imports: [RouterOutlet], template: '<router-outlet />' })
class PlainLayout {
  view = loggedView('layout');
}

@Component({
  selector: 'test-layout',
  imports: [RouterOutlet],
  providers: [provideView()],
  template: '<router-outlet />',
})
class Layout {
  view = loggedView('layout');
}

@Component({ selector: 'test-shell', imports: [RouterOutlet], template: '<router-outlet />' })
class Shell {
  constructor() {
    inject(PROPS)().expose({ router: inject(Router), cache: inject(RouteReuseStrategy) });
  }
}

const kept = { path: 'kept', component: Editor, data: { keep: true } };
const routes = [
  kept,
  { path: 'once', component: Editor, canDeactivate: [({ view }) => view.canDismiss()] },
  { path: 'tabs', component: Layout, data: { keep: true }, children: [kept] },
  { path: 'plain', component: PlainLayout, children: [kept] },
  { path: 'passing', component: Layout, children: [kept] },
  { path: 'away', children: [] },
];

async function app(url, setUp) {
  const { log, take } = recorder();
  const [editors, services] = [[], {}];
  const page = await show(adapterOf({ Shell }, routes), 'Shell', {
    log,
    expose: (given) => Object.assign(services, given),
    opened(editor) {
      editors.push(editor);
      setUp?.(editor);
    },
  });
  async function go(to) {
    const went = await services.router.navigateByUrl(to);
    await settle();
    return went;
  }
  await go(url);
  await click(page.get('input'));
  await type('Keel');
  take();
  return { page, go, take, editors, cache: services.cache };
}

test('leaving a route that is not kept dismisses it once', async () => {
  const { go, take, editors } = await app('once');
  await go('away');
  expect(take()).toEqual(['editor disappear', 'editor dismiss']);
  expect(hasEnded(editors[0].form)).toBe(true);
});

test('a detached route is only hidden, and comes back with its values', async () => {
  const { page, go, take, editors } = await app('kept');
  for (const url of ['away', 'kept', 'away', 'kept']) await go(url);
  expect(take().join()).toBe('editor disappear,editor appear,editor disappear,editor appear');
  page.get('input').focus();
  await type('s');
  expect(editors.map(({ form }) => form.getValues())).toEqual([{ title: 'Keels' }]);
});

test('an evicted route is dismissed once, and starts afresh', async () => {
  const { page, go, take, editors, cache } = await app('kept');
  await go('away');
  take();
  cache.evict('kept');
  expect(take()).toEqual(['editor dismiss']);
  expect(hasEnded(editors[0].form)).toBe(true);
  await go('kept');
  expect([take(), page.get('input').value]).toEqual([['editor appear'], '']);
});

test('a kept layout hides its kept child, and evicting both dismisses each once', async () => {
  const { page, go, take, cache } = await app('tabs/kept');
  await go('away');
  expect(take()).toEqual(['editor disappear', 'layout disappear']);
  await go('tabs/kept');
  expect(take()).toEqual(['layout appear', 'editor appear']);
  expect(page.get('input').value).toBe('Keel');
  await go('away');
  take();
  cache.evict('tabs');
  cache.evict('kept');
  expect(take()).toEqual(['editor dismiss', 'layout dismiss']);
});

test('a kept route outlives a layout that does not provide its view', async () => {
  const { page, go, take, editors } = await app('plain/kept');
  await go('away');
  await go('plain/kept');
  expect(take().filter((line) => line.includes('dismiss'))).toEqual(['layout dismiss']);
  expect([page.get('input').value, hasEnded(editors[0].form)]).toEqual(['Keel', false]);
});

test('a kept route goes with the view that it is nested in', async () => {
  const { go, editors } = await app('passing/kept');
  await go('away');
  expect(editors[0].view.getSnapshot()).toEqual({ phase: 'dismissed', reason: 'parent' });
});

test('canDeactivate asks guardUnsaved, and a refusal keeps the route', async () => {
  const ask = vi.fn().mockResolvedValueOnce(false).mockResolvedValueOnce(true);
  const { page, go, take } = await app('once', ({ form, view }) => guardUnsaved(form, view, ask));
  expect([await go('away'), take(), page.get('input').value]).toEqual([false, [], 'Keel']);
  expect([await go('away'), take()]).toEqual([true, ['editor disappear', 'editor dismiss']]);
});

test('a draft made in the constructor outlasts eviction', async () => {
  onTestFinished(() => sessionStorage.clear());
  const options = { key: 'note', storage: sessionStorage, delay: 60_000 };
  const { page, go, cache, editors } = await app('kept', ({ form }) => persistDraft(form, options));
  await go('away');
  cache.evict('kept');
  await go('kept');
  expect([editors.length, page.get('input').value]).toEqual([2, 'Keel']);
});
