import type { DismissReason, View } from '@keelform/core';
import { hostView, type HostViewOptions, type ViewHost } from '@keelform/dom';
import { untrack, useContext } from 'solid-js';
import { ViewContext } from './context.ts';
import { access, afterRemoval, onRemoval, unowned, type MaybeAccessor } from './lifetime.ts';
import { watch } from './versions.ts';

/** The options of {@link useView}. */
export interface UseViewOptions extends Omit<HostViewOptions, 'visible'> {
  /**
   * False hides the view. Pass it where you hide the component yourself, as with `hidden` or CSS.
   * @default true
   */
  readonly visible?: MaybeAccessor<boolean | undefined>;
}

function useHost(options: MaybeAccessor<UseViewOptions>): ViewHost {
  const around = useContext(ViewContext) ?? undefined;
  const read = (): HostViewOptions => {
    const { visible, ...rest } = access(options);
    return { ...rest, visible: access(visible) };
  };
  // A copy, because what the options were made from may be gone by the time of the dismissal.
  let latest: HostViewOptions = untrack(() => ({ ...access(options), visible: false }));
  const host = hostView(() => ({ ...latest, parent: latest.parent ?? around }));
  watch(read, (next) => {
    latest = next;
    unowned(() => host.setVisible(true));
  });
  return host;
}

/**
 * The component's own view, nested in that of the nearest {@link ViewProvider}. It appears when the
 * component is first shown, and only the component's removal dismisses it.
 *
 * @example
 * ```ts
 * const view = useView({ visible: () => props.active, onDismiss: () => upload.cancel() });
 * ```
 */
export function useView(options: MaybeAccessor<UseViewOptions> = {}): View {
  const { view, remove } = useHost(options);
  onRemoval(remove);
  return view;
}

/** Calls `handler` once, when the component is removed or the view around it goes. */
export function onDismiss(handler: (reason: DismissReason) => unknown): void {
  // Solid cleans up in reverse, and this must follow the disappearance of the component's view.
  afterRemoval(useHost({ onDismiss: handler }).remove);
}
