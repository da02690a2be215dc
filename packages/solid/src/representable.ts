import {
  mount,
  withLatestCallbacks,
  type Mountable,
  type MountedWidget,
  type StoreOptions,
  type WidgetSnapshot,
} from '@keelform/core';
import { dynamic, insert, isServer, Portal, type JSX } from '@solidjs/web';
import {
  createComponent,
  createEffect,
  createMemo,
  createSignal,
  mapArray,
  merge,
  omit,
  untrack,
} from 'solid-js';
import { onRemoval, unowned } from './lifetime.ts';

/** The props of {@link Representable}. Those of a `div` go to the widget's container. */
export interface RepresentableProps
  extends
    Omit<JSX.HTMLAttributes<HTMLDivElement>, 'onError' | 'innerHTML' | 'textContent'>,
    Pick<StoreOptions, 'inspect' | 'onError'> {
  /** What to show, such as `editor.readOnly(true)`. */
  readonly of: Mountable;
  /** The content of the widget's default slot. */
  readonly children?: JSX.Element;
  /** Makes the content of its other slots, by name, once the widget offers them. */
  readonly slots?: Readonly<Record<string, (() => JSX.Element) | undefined>> | undefined;
}

/**
 * Shows a representable in a `div`. The widget is made once, and hosts the children with their
 * context.
 *
 * @example
 * ```tsx
 * <Representable of={map.zoom(zoom())} slots={{ popup: () => <Details /> }} />
 * ```
 */
export function Representable(props: RepresentableProps): JSX.Element {
  const [snapshot, setSnapshot] = createSignal<WidgetSnapshot | undefined>(undefined, {
    ownedWrite: true,
  });
  const attributes = merge(omit(props, 'of', 'children', 'slots', 'inspect', 'onError'), {
    get 'data-phase'() {
      return snapshot()?.phase ?? 'making';
    },
  });
  const container = dynamic(() => 'div', { static: true })(attributes) as HTMLDivElement;

  let widget: MountedWidget | undefined;
  function show(of: Mountable): void {
    if (widget) {
      widget.update(of);
      return;
    }
    const read = (): StoreOptions => ({ inspect: props.inspect, onError: props.onError });
    widget = mount(
      of,
      container,
      withLatestCallbacks(() => untrack(read)),
    );
    widget.subscribe(setSnapshot);
    setSnapshot(widget.getSnapshot());
  }
  createEffect(
    () => props.of,
    (of) => unowned(() => show(of)),
  );
  onRemoval(() => widget?.dispose());

  const portals = mapArray(
    () => Object.keys(snapshot()?.slots ?? {}),
    (name) => {
      const element = createMemo(() => snapshot()?.slots[name]);
      const slot = createMemo(() => props.slots?.[name]);
      return createComponent(Portal, {
        get mount() {
          return element();
        },
        get children() {
          return name === 'default' && !slot() ? props.children : slot()?.();
        },
      });
    },
  );
  // With `null` for a marker, Solid leaves the widget's own nodes alone.
  if (!isServer) insert(container, portals, null);
  return container;
}
