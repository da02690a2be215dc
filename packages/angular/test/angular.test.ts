import {
  Component,
  computed,
  createEnvironmentInjector,
  effect,
  EnvironmentInjector,
  inject,
  input,
  runInInjectionContext,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import {
  injectField,
  injectForm,
  injectStore,
  injectTextField,
  injectView,
  KfControl,
  KfSlot,
  provideForm,
  provideView,
  Representable,
} from '@keelform/angular';
import { createField, createForm, createTextField, representable } from '@keelform/core';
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
import { Child, Hosted, PROPS } from './fixtures.ts';

forbidWarnings();

const render = (Root, props) => show(adapterOf({ Root }), 'Root', props);

/** Runs `make` as a service's constructor would. */
async function inService(make) {
  const app = await createApplication();
  onTestFinished(() => app.destroy());
  const injector = createEnvironmentInjector([], app.injector.get(EnvironmentInjector));
  return { made: runInInjectionContext(injector, make), destroy: () => injector.destroy() };
}

test('a signal is up to date at once, before any render', async () => {
  const field = createTextField();
  const { made: state } = await inService(() => injectField(field));
  expect(state().value).toBe('');
  field.set('one');
  expect(state().value).toBe('one');
});

test('a signal first read after its owner has gone does not subscribe', async () => {
  const store = { getSnapshot: () => 1, subscribe: vi.fn() };
  const { made, destroy } = await inService(() => injectStore(store));
  destroy();
  expect([made(), store.subscribe.mock.calls]).toEqual([1, []]);
});

test('a store may change inside a computed', async () => {
  const field = createTextField();
  const onError = vi.spyOn(window, 'reportError');
  onTestFinished(() => onError.mockRestore());
  const { made: state } = await inService(() => injectField(field));
  state();
  computed(() => field.set('two'))();
  expect([state().value, onError.mock.calls]).toEqual(['two', []]);
});

test('says so when it is given no store, or called outside an injection context', async () => {
  const { made } = await inService(() => injectStore(() => undefined));
  expect(made).toThrow(/needs a store/);
  expect(() => injectStore(createTextField())).toThrow(/injection context/);
});

test('a service owns a form and a view until its injector is destroyed', async () => {
  const { made, destroy } = await inService(() => [injectForm(note), injectView()]);
  await settle();
  expect(made[1].getSnapshot().phase).toBe('visible');
  destroy();
  expect(made.map(hasEnded)).toEqual([true, true]);
});

@Component({ selector: 'test-writer', template: '' })
class Writer {
  props = inject(PROPS);
  field = injectTextField(() => ({ transform: this.props().transform }));

  constructor() {
    const { log } = this.props();
    effect(() => {
      this.field.input('a');
      log(this.field.getSnapshot().value);
    });
  }
}

test('an effect that edits a field does not come to depend on its options', async () => {
  const { log, take } = recorder();
  const page = await render(Writer, { log, transform: () => 'old' });
  await page.update({ transform: () => 'new' });
  expect(take()).toEqual(['old']);
});

@Component({
  selector: 'test-tab',
  imports: [Child],
  providers: [provideView()],
  template: '<test-child />',
})
class Tab {
  active = input.required();
  view = injectView({ visible: this.active });
}

@Component({ selector: 'test-tabs', imports: [Tab], template: '<test-tab [active]="active()" />' })
class Tabs {
  props = inject(PROPS);
  active = () => this.props().active;
}

test('a required input, as `visible`, hides the view and those in it', async () => {
  const { log, take } = recorder();
  const page = await render(Tabs, { log, active: false });
  expect(take()).toEqual([]);
  await page.update({ active: true });
  await page.update({ active: false });
  expect(take()).toEqual(['child appear', 'child disappear']);
});

@Component({
  selector: 'test-fold',
  template: '@if (props().open) { <ng-content /> }',
})
class Fold {
  props = inject(PROPS);
}

@Component({
  selector: 'test-folded',
  imports: [Child, Fold, Representable],
  template: '<test-fold><test-child /><div kfRepresentable [of]="of"></div></test-fold>',
})
class Folded {
  of = inject(PROPS)().of;
}

test('projected content appears, and makes its widget, only once it is in the page', async () => {
  const { log, take } = recorder();
  const of = representable({ make: ({ container }) => log(`make ${container.isConnected}`) });
  const page = await render(Folded, { log, of, open: false });
  expect(take()).toEqual([]);
  for (const open of [true, false, true]) await page.update({ open });
  expect(take()).toEqual(['child appear', 'make true', 'child disappear', 'child appear']);
});

@Component({
  selector: 'test-slots',
  imports: [KfSlot, Representable],
  template: `
    <div kfRepresentable [of]="props().of">
      @for (word of props().words; track word) {
        <i>{{ word }}</i>
      }
      @if (props().titled) {
        <b *kfSlot="'title'">Title</b>
      }
    </div>
  `,
})
class Slots {
  props = inject(PROPS);
}

test('hosts plain children and conditional slots, in a widget that clears its container', async () => {
  let move;
  const of = representable({
    make({ container, host }) {
      container.innerHTML = '<header></header><main></main><footer></footer>';
      const [header, main, footer] = container.children;
      host(header, 'title');
      const withdraw = host(main);
      move = () => (withdraw(), host(footer));
    },
  });
  const page = await render(Slots, { of, words: ['a'], titled: false });
  const texts = () => page.all('header, main, footer').map(({ textContent }) => textContent);
  expect(texts()).toEqual(['', 'a', '']);
  await page.update({ words: ['b', 'a', 'c'], titled: true });
  expect(texts()).toEqual(['Title', 'bac', '']);
  move();
  await settle();
  await page.update({ words: ['c', 'd'], titled: false });
  expect(texts()).toEqual(['', '', 'cd']);
});

@Component({
  selector: 'test-provider',
  imports: [Hosted],
  providers: [provideForm(() => inject(Provider).form)],
  template: '<test-hosted />',
})
class Provider {
  form = input.required();
}

@Component({
  selector: 'test-outer',
  imports: [Provider],
  template: '<test-provider [form]="props().form" />',
})
class Outer {
  props = inject(PROPS);
}

test('provides a form that is a required input, and follows it', async () => {
  const [first, second] = ['one', 'two'].map((title) =>
    createForm({ ...note, initial: { title } }),
  );
  const page = await render(Outer, { form: first, log() {} });
  expect(page.get('input').value).toBe('one');
  await page.update({ form: second });
  expect(page.get('input').value).toBe('two');
});

@Component({
  selector: 'test-controls',
  imports: [KfControl],
  template: `
    <input name="query" [kfControl]="props().text" />
    <select [kfControl]="props().size">
      @for (size of props().sizes; track size) {
        <option [value]="size">{{ size }}</option>
      }
    </select>
  `,
})
class Controls {
  props = inject(PROPS);
}

test("keeps the template's name for a field with no path, and waits for options", async () => {
  const [text, size] = [createTextField(), createField({ initial: 2 })];
  const page = await render(Controls, { text, size, sizes: [] });
  await click(page.get('[name=query]'));
  await type('Keel');
  await page.update({ sizes: [1, 2, 3] });
  expect([text.getSnapshot().value, page.get('select').value]).toEqual(['Keel', '2']);
  await page.update({ text: createForm(note).field('title') });
  expect(page.get('input').name).toBe('title');
  await page.update({ text });
  expect(page.get('input').name).toBe('query');
});
