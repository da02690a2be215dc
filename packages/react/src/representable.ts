import {
  mount,
  withLatestCallbacks,
  type Mountable,
  type MountedWidget,
  type StoreOptions,
  type WidgetSnapshot,
} from '@keelform/core';
import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useRef,
  useState,
  type ComponentPropsWithRef,
  type ReactNode,
  type Ref,
} from 'react';
import { createPortal } from 'react-dom';
import { isReact18, useLatest, useLayoutEffect, useRetainedEffect } from './lifetime.ts';

/** The props of {@link Representable}. Those of a `div` go to the widget's container. */
export interface RepresentableProps
  extends
    Omit<ComponentPropsWithRef<'div'>, 'onError' | 'dangerouslySetInnerHTML'>,
    Pick<StoreOptions, 'inspect' | 'onError'> {
  /** What to show, such as `editor.readOnly(true)`. */
  readonly of: Mountable;
  /** The content of the widget's default slot. */
  readonly children?: ReactNode;
  /** The content of its other slots, by name. */
  readonly slots?: Readonly<Record<string, ReactNode>> | undefined;
}

function Widget(props: RepresentableProps): ReactNode {
  const { of, children, slots, inspect, onError, ref, ...attributes } = props;
  const container = useRef<HTMLDivElement>(null);
  const mounted = useRef<MountedWidget>(undefined);
  const [snapshot, setSnapshot] = useState<WidgetSnapshot>();
  const readOptions = useLatest({ inspect, onError });

  useImperativeHandle(ref, () => container.current as HTMLDivElement, []);
  useRetainedEffect(() => {
    const widget = mount(of, container.current as HTMLElement, withLatestCallbacks(readOptions));
    const { unsubscribe } = widget.subscribe(setSnapshot);
    mounted.current = widget;
    setSnapshot(widget.getSnapshot());
    return () => {
      unsubscribe();
      widget.dispose();
    };
  }, []);
  useLayoutEffect(() => mounted.current?.update(of), [of]);

  const content: RepresentableProps['slots'] = { default: children, ...slots };
  return createElement(
    'div',
    { ...attributes, 'data-phase': snapshot?.phase ?? 'making', ref: container },
    Object.entries(content).map(([name, node]) => {
      const element = snapshot?.slots[name];
      return element && createPortal(node, element, name);
    }),
  );
}

const withRefProp = (render: typeof Widget): typeof Widget =>
  isReact18()
    ? forwardRef((props: RepresentableProps, ref: Ref<HTMLDivElement>) => render({ ...props, ref }))
    : render;

/**
 * Shows a representable in a `div`. The widget is made once, stays while it is hidden, and hosts
 * the children with their context.
 *
 * @example
 * ```tsx
 * <Representable of={map.zoom(zoom)} slots={{ popup: <Details /> }} />
 * ```
 */
export const Representable: (props: RepresentableProps) => ReactNode =
  /* @__PURE__ */ withRefProp(Widget);
