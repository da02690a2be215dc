import {
  mount,
  withLatestCallbacks,
  type Cleanup,
  type Mountable,
  type MountedWidget,
  type StoreOptions,
  type WidgetSnapshot,
} from '@keelform/core';
import type { JSX } from '@solidjs/web';
import { createComponent, createMemo, createSignal, mapArray, untrack } from 'solid-js';
import { access, onRemoval, unowned, type MaybeAccessor } from './lifetime.ts';
import { watch } from './versions.ts';
import { Div, isServer, Portal } from './web.ts';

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

const ownProps = new Set<PropertyKey>(['of', 'children', 'slots', 'inspect', 'onError']);

/** The container's props, which stay reactive. Solid 1 and 2 share no helper that leaves some out. */
function containerProps(
  props: RepresentableProps,
  phase: () => string,
): JSX.HTMLAttributes<HTMLDivElement> {
  const passes = (key: PropertyKey): boolean => typeof key === 'string' && !ownProps.has(key);
  const has = (key: PropertyKey): boolean => key === 'data-phase' || (passes(key) && key in props);
  function get(key: PropertyKey): unknown {
    if (key === 'data-phase') return phase();
    return passes(key) ? Reflect.get(props, key) : undefined;
  }
  return new Proxy(
    {},
    {
      has: (_, key) => has(key),
      get: (_, key) => get(key),
      ownKeys: () => [...new Set([...Object.keys(props).filter(passes), 'data-phase'])],
      getOwnPropertyDescriptor: (_, key) =>
        has(key) ? { configurable: true, enumerable: true, get: () => get(key) } : undefined,
    },
  );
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
  const container = Div(containerProps(props, () => snapshot()?.phase ?? 'making')) as HTMLElement;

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
  watch(
    () => props.of,
    (of) => {
      unowned(() => show(of));
    },
  );
  onRemoval(() => widget?.dispose());

  function place(marker: Text | undefined): Cleanup {
    if (marker) container.append(marker);
    return () => marker?.remove();
  }
  const portals = mapArray(
    () => Object.keys(snapshot()?.slots ?? {}),
    (name) => {
      const element = createMemo(() => snapshot()?.slots[name]);
      const slot = createMemo(() => props.slots?.[name]);
      const portal = createComponent(Portal, {
        get mount() {
          return element();
        },
        get children() {
          return name === 'default' && !slot() ? props.children : slot()?.();
        },
      }) as MaybeAccessor<Text | undefined>;
      // A portal leaves an empty text, and its content's events rise from wherever that is.
      watch(() => access(portal), place, { early: true });
    },
  );
  if (!isServer) watch(portals, () => undefined, { early: true, transparent: true });
  return container;
}
