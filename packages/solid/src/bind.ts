import type { Cleanup, Field, Form, Refresh } from '@keelform/core';
import {
  bindFocusTarget,
  bindForm,
  bindNamedControl,
  bindPullToRefresh,
  controlAttributes,
  holdBinding,
  type BindFormOptions,
  type BindPullToRefreshOptions,
  type ControlElement,
  type ControlOptions,
  type FocusTargetOptions,
} from '@keelform/dom';
import { createSignal } from 'solid-js';
import { access, unowned, type MaybeAccessor } from './lifetime.ts';
import { isSolid1, watch } from './versions.ts';
import { isServer } from './web.ts';

/** A ref that keeps its element bound. A spread makes a new one whenever any attribute changes. */
function binding<Target extends Element, Model, Options extends object>(
  kind: string,
  bind: (element: Target, model: Model, options: Options) => Cleanup,
  model: MaybeAccessor<Model>,
  options: MaybeAccessor<Options>,
): (element: Target) => void {
  if (isServer) return () => undefined;
  const [target, setTarget] = createSignal<Target | undefined>(undefined, { ownedWrite: true });

  watch(
    () => [target(), access(model), { ...access(options) }] as const,
    ([element, ...latest]) => element && unowned(() => holdBinding(element, kind, bind, ...latest)),
    { transparent: true },
  );
  return (element) => void setTarget(() => element);
}

/** What {@link useControl} gives an `input`, a `textarea` or a `select`. */
export interface ControlProps {
  /** Binds the element, and gives it its name and value in the browser. */
  readonly ref: (element: ControlElement) => void;
  /** Given on the server, like `value` and `checked`. */
  readonly name?: string;
  readonly value?: string | string[];
  readonly checked?: boolean;
}

/**
 * The props that bind a native control to a field. Spread them on the element.
 *
 * @example
 * ```tsx
 * <input type="email" {...useControl(signup.field('email'))} />
 * ```
 */
export function useControl<T>(
  field: MaybeAccessor<Field<T>>,
  options: MaybeAccessor<ControlOptions<T>> = {},
): ControlProps {
  const ref = binding('control', bindNamedControl<T>, field, options);
  // In the browser, a spread would write its value over the user's each time that it runs.
  if (!isServer) return { ref };
  const attributes = controlAttributes(access(field), access(options));
  // Solid 2 renders `true` as an empty attribute, which ARIA reads as false.
  const aria = Object.keys(attributes).filter((name) => name.startsWith('aria-'));
  const spelled = Object.fromEntries(aria.map((name) => [name, 'true']));
  // Solid 1 fills a textarea from this key alone. An input and a select ignore it.
  const content = isSolid1 ? { textContent: attributes.value } : {};
  return { ...attributes, ...spelled, ...content, ref } as ControlProps;
}

/**
 * A ref that marks an element as what the user sees for a field. The control that it is or wraps
 * gets the focus on an error, and the ARIA state.
 *
 * @example
 * ```tsx
 * <Select.Trigger ref={useFocusRef(signup.field('plan'))} />
 * ```
 */
export function useFocusRef<T>(
  field: MaybeAccessor<Field<T>>,
  options: MaybeAccessor<FocusTargetOptions> = {},
): (element: Element) => void {
  return binding<Element, Field<T>, FocusTargetOptions>('focus', bindFocusTarget, field, options);
}

/**
 * A ref that binds a `form` element, and the named controls in it.
 *
 * @example
 * ```tsx
 * <form ref={useFormRef(signup)}>…</form>
 * ```
 */
export function useFormRef<Values, Output>(
  form: MaybeAccessor<Form<Values, Output>>,
  options: MaybeAccessor<BindFormOptions> = {},
): (element: HTMLFormElement) => void {
  return binding<HTMLFormElement, Form<Values, Output>, BindFormOptions>(
    'form',
    bindForm,
    form,
    options,
  );
}

/**
 * A ref that lets the element which scrolls be pulled to refresh.
 *
 * @example
 * ```tsx
 * <div ref={useRefreshRef(inbox, { spinner: true })}>…</div>
 * ```
 */
export function useRefreshRef(
  refresh: MaybeAccessor<Refresh>,
  options: MaybeAccessor<BindPullToRefreshOptions> = {},
): (element: HTMLElement) => void {
  return binding<HTMLElement, Refresh, BindPullToRefreshOptions>(
    'refresh',
    bindPullToRefresh,
    refresh,
    options,
  );
}
