import type { DismissReason, View } from '@keelform/core';
import { hostView, type HostViewOptions } from '@keelform/dom';
import { inject, onScopeDispose, provide, toRaw, toValue, watch, type MaybeRefOrGetter } from 'vue';
import { componentFor, onShownChange, untrack, unwrap } from './lifetime.ts';

const VIEW = /* @__PURE__ */ Symbol.for('keelform.view');

/** `inject` does not see what the same component has provided, so that is noted on it too. */
type Provider = object & { [VIEW]?: View };

/** The options of {@link useView}. */
export interface UseViewOptions extends Omit<HostViewOptions, 'visible'> {
  /**
   * False hides the view. Pass it where you hide the component yourself, as with `v-show`.
   * @default true
   */
  readonly visible?: MaybeRefOrGetter<boolean | undefined>;
}

/** Makes `view` the parent of the views that this component and its descendants make from now on. */
export function provideView(view: View): void {
  const component: Provider = componentFor('provideView');
  provide(VIEW, (component[VIEW] = toRaw(view)));
}

function ownView(caller: string, options: MaybeRefOrGetter<UseViewOptions>): View {
  const component: Provider = componentFor(caller);
  const around = component[VIEW] ?? inject<View | undefined>(VIEW, undefined);
  const visible = (): boolean | undefined => toValue(toValue(options).visible);
  const { view, setVisible, remove } = hostView(() =>
    untrack(() => {
      const latest = unwrap(options);
      return { ...latest, visible: visible(), parent: latest.parent ?? around };
    }),
  );

  let shown = false;
  onShownChange((now) => setVisible((shown = now)));
  watch(visible, () => setVisible(shown), { flush: 'post' });
  // `onUnmounted` waits for a pending Suspense, and is dropped with it.
  onScopeDispose(remove);
  return view;
}

/**
 * The component's own view, which nests in that of an ancestor and is provided to descendants.
 * KeepAlive hides it, and only the component's removal or eviction dismisses it.
 *
 * @example
 * ```ts
 * const view = useView({ onDismiss: () => upload.cancel() });
 * ```
 */
export function useView(options: MaybeRefOrGetter<UseViewOptions> = {}): View {
  const view = ownView('useView', options);
  provideView(view);
  return view;
}

/** Calls `handler` once, when the component is removed or the view around it goes. */
export function onDismiss(handler: (reason: DismissReason) => unknown): void {
  ownView('onDismiss', { onDismiss: handler });
}
