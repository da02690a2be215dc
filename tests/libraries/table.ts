import { createForm } from '@keelform/core';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test } from 'vitest';
import { forbidWarnings, settle } from '../conformance/harness.ts';
import { click, fixture, selectAll, type } from '../support/browser/index.ts';
import { kinds } from './kinds.ts';

export { countries, kinds, labelOf } from './kinds.ts';

/** One control of a library. It may also replace any entry of its kind, such as `display`. */
export interface Control extends Partial<Record<keyof (typeof kinds)['checkbox'], unknown>> {
  /** Needed unless the control's name is a kind. */
  kind?: keyof typeof kinds;
  /**
   * Renders a `<form novalidate>` bound to `form`, with the control for `form.field('value')` in it,
   * and gives the function that unmounts it. The table adds the submit button.
   */
  mount(container: HTMLElement, form): unknown;
  /** The selector of what takes the focus, or a function that finds it. By default, an input. */
  target?: string | ((container: HTMLElement) => Element);
  /** Enters the kind's `entered` and closes any popup. By default: types, ticks or picks Norway. */
  enter?(target: HTMLElement, container: HTMLElement): Promise<unknown>;
  /** What the user sees, as the kind's `display` spells it. By default, that of the target. */
  shown?(target: HTMLElement, container: HTMLElement): unknown;
}

/** Every match, shadow roots included. */
export function deepAll(root, selector) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? deepAll(element.shadowRoot, selector) : []),
  ]);
}

const isAt = (element, { left, top, width, height }) =>
  element.contains(element.getRootNode().elementFromPoint(left + width / 2, top + height / 2));

/** Waits for a popup to show an element with that text and to stop moving, then clicks it. */
export async function pick(text, selector = '[role=option]') {
  let option;
  await expect
    .poll(async () => {
      option = deepAll(document, selector).find((one) => one.textContent.trim() === text);
      const before = JSON.stringify(option?.getBoundingClientRect());
      await settle();
      const box = option?.getBoundingClientRect();
      return !!box?.width && JSON.stringify(box) === before && isAt(option, box);
    })
    .toBe(true);
  await click(option);
}

async function enterByDefault(target, { kind, entered }) {
  await click(target);
  if (kind === 'select' || kind === 'multiple') await pick('Norway');
  else if (kind !== 'checkbox') {
    await selectAll();
    await type(kind === 'date' ? kinds.date.display(entered) : String(entered));
  }
}

function shownByDefault(target, { kind }) {
  if (kind === 'checkbox') return target.checked ?? target.ariaChecked === 'true';
  return target.matches('input, textarea') ? target.value : target.textContent.trim();
}

/** A closing popup covers the page, or turns the pointer off, for as long as its animation lasts. */
async function clickWhenFree(element) {
  await expect.poll(() => isAt(element, element.getBoundingClientRect())).toBe(true);
  await click(element);
}

async function open(control, initial, schema = control.schema) {
  const sent = [];
  const form = createForm({
    schema: v.object({ value: schema }),
    initial: { value: initial },
    onSubmit: (output) => void sent.push(output.value),
    onError: (error) => console.error(error),
  });
  const page = fixture('<div><div></div><input aria-label="Elsewhere"></div>');
  const [container, elsewhere] = page.children;
  elsewhere.style = 'position: fixed; right: 0; bottom: 0; width: 60px';
  const unmount = await control.mount(container, form);
  onTestFinished(async () => {
    await unmount?.();
    form.dispose();
  });
  await settle();

  const { target: finder = 'input:not([type=hidden], [aria-hidden=true])' } = control;
  const target = () =>
    typeof finder === 'string' ? container.querySelector(finder) : finder(container);
  const shown = () =>
    control.shown ? control.shown(target(), container) : shownByDefault(target(), control);
  return {
    form,
    sent,
    target,
    field: () => form.field('value').getSnapshot(),
    enter: () =>
      control.enter ? control.enter(target(), container) : enterByDefault(target(), control),
    expectShown: (value) => expect.poll(shown).toEqual(control.display(value)),
    leave: () => clickWhenFree(elsewhere),
    async submit() {
      const button = document.createElement('button');
      button.style = 'position: fixed; right: 100px; bottom: 0; width: 60px; height: 20px';
      container.querySelector('form').append(button);
      await clickWhenFree(button);
      await expect.poll(() => form.getSnapshot().status).toMatch(/submitted|invalid/);
      await settle();
      button.remove();
    },
  };
}

function checkControl(control) {
  const { initial, entered, loaded, invalid } = control;

  test('sends what the user types or picks', async () => {
    const page = await open(control, initial);
    await page.enter();
    await page.submit();
    expect(page.sent).toEqual([entered]);
    await page.expectShown(entered);
  });

  test('sends an untouched value as it was given', async () => {
    const page = await open(control, initial);
    await page.expectShown(initial);
    expect(page.form.getSnapshot().dirty).toBe(false);
    await page.submit();
    expect(page.sent).toEqual([initial]);
  });

  test('shows a loaded value, stays clean, and sends it', async () => {
    const page = await open(control, initial);
    page.form.load({ value: loaded });
    await page.expectShown(loaded);
    await settle();
    expect(page.form.getSnapshot().dirty).toBe(false);
    await page.submit();
    expect(page.sent).toEqual([loaded]);
  });

  test('returns to the initial value on a reset', async () => {
    const page = await open(control, initial);
    await page.enter();
    await page.leave();
    await expect.poll(() => page.field().value).toEqual(entered);
    page.form.reset();
    await page.expectShown(initial);
    await settle();
    expect(page.field()).toMatchObject({ value: initial, dirty: false, touched: false });
  });

  test('is touched once the user leaves it, and not before', async () => {
    const page = await open(control, initial);
    page.target().focus();
    await settle();
    expect(page.field().touched).toBe(false);
    await page.leave();
    await expect.poll(() => page.field().touched).toBe(true);
    expect(page.field()).toMatchObject({ value: initial, dirty: false });
  });

  test('gets the focus and aria-invalid when a submit finds it wrong', async () => {
    const page = await open(control, invalid, control.strictSchema);
    await page.submit();
    expect(page.sent).toEqual([]);
    await expect.poll(() => page.target().matches(':focus')).toBe(true);
    await expect.poll(() => page.target().getAttribute('aria-invalid')).toBe('true');
  });
}

/** Declares the checks that every control of every component library must pass. */
export function checkLibrary(library: string, controls: Record<string, Control>): void {
  describe(library, () => {
    forbidWarnings();
    for (const [name, control] of Object.entries(controls)) {
      const kind = control.kind ?? name;
      if (!kinds[kind]) throw new Error(`Give "${name}" a kind: ${Object.keys(kinds).join(', ')}.`);
      describe(name, () => checkControl({ ...kinds[kind], ...control, kind }));
    }
  });
}
