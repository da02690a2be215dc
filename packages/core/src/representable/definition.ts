import type { Cleanup } from '../store/store.ts';

/** `HTMLElement` in a program that has the DOM's types, and `unknown` in any other. */
export type DefaultContainer = typeof globalThis extends { HTMLElement: { prototype: infer E } }
  ? E
  : unknown;

/** What `coordinator` receives: a {@link WidgetContext} that has no coordinator yet. */
export interface CoordinatorContext<Props, Container = DefaultContainer> {
  /** Where the widget goes. */
  readonly container: Container;
  /** The latest props. In a handler, read `context.props` each time: a copy goes stale. */
  readonly props: Readonly<Props>;
  /** Aborts when `make` fails, and just before the widget is dismantled. */
  readonly signal: AbortSignal;
  /** Whether a prop differs from what the previous `update` saw. True for all until the first. */
  readonly changed: (prop: keyof Props) => boolean;
  /**
   * Offers an element of the widget's for the framework to render its own content in, until the
   * clean-up is called or the widget goes. `slot` is `'default'` unless you name another.
   */
  readonly host: (element: Container, slot?: string) => Cleanup;
}

/** What `make`, `update` and `dismantle` receive. It is one object for the life of a widget. */
export interface WidgetContext<
  Props,
  Coordinator = undefined,
  Container = DefaultContainer,
> extends CoordinatorContext<Props, Container> {
  /** What `coordinator` returned. */
  readonly coordinator: Coordinator;
}

/** How to make, update and dismantle one kind of widget. */
export interface WidgetDefinition<
  Props,
  Widget,
  Coordinator = undefined,
  Container = DefaultContainer,
> {
  /**
   * The default of each prop. Each key becomes a modifier.
   * @default {}
   */
  readonly props?: Props;
  /** Makes the object that carries the widget's events to your model. Runs once, before `make`. */
  readonly coordinator?: (context: CoordinatorContext<Props, Container>) => Coordinator;
  /** Makes the widget and puts it in the container. Runs once, and may be asynchronous. */
  readonly make: (
    context: WidgetContext<Props, Coordinator, Container>,
  ) => Widget | PromiseLike<Widget>;
  /** Brings the widget in line with the props. Runs after `make`, then when a prop changes. */
  readonly update?: (widget: Widget, context: WidgetContext<Props, Coordinator, Container>) => void;
  /** Frees the widget. Runs once for each widget that `make` returned. */
  readonly dismantle?: (
    widget: Widget,
    context: WidgetContext<Props, Coordinator, Container>,
  ) => void;
}
