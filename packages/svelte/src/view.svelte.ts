import type { DismissReason, View } from '@keelform/core';
import { hostView, type HostViewOptions } from '@keelform/dom';
import { getContext, setContext, untrack } from 'svelte';
import { onRemove } from './lifetime.svelte.ts';
import { peek, read, type MaybeGetter } from './read.ts';

const VIEW = /* @__PURE__ */ Symbol.for('keelform.svelte.view');

/** The options of {@link useView}. */
export interface UseViewOptions extends Omit<HostViewOptions, 'visible'> {
  /**
   * False hides the view. Pass it where you hide the component yourself, as with `hidden` or CSS.
   * @default true
   */
  readonly visible?: MaybeGetter<boolean | undefined>;
}

/** Makes `view` the parent of the views that are made after it, here and in descendants. */
export function provideView(view: MaybeGetter<View | undefined>): void {
  setContext(VIEW, view);
}

function host(options: MaybeGetter<UseViewOptions>): View {
  const around = peek<View | undefined>(getContext(VIEW));
  const { view, setVisible, remove } = hostView(() =>
    untrack(() => {
      const latest = read(options);
      return { ...latest, visible: read(latest.visible), parent: latest.parent ?? around };
    }),
  );
  onRemove(remove);
  $effect(() => {
    const visible = read(read(options).visible) ?? true;
    untrack(() => setVisible(visible));
  });
  return view;
}

/**
 * The component's own view, nested in the one from context and provided to its descendants. It is
 * dismissed when the component is destroyed, so an outro that is reversed dismisses nothing.
 *
 * @example
 * ```ts
 * const view = useView({ visible: () => open, onDismiss: () => upload.cancel() });
 * ```
 */
export function useView(options: MaybeGetter<UseViewOptions> = {}): View {
  const view = host(options);
  provideView(view);
  return view;
}

/** Calls `handler` once, when the component is destroyed or the view around it goes. */
export function onDismiss(handler: (reason: DismissReason) => unknown): void {
  host({ onDismiss: handler });
}
