import { expectCallback, expectThat } from '../store/options.ts';
import { isRecord } from '../store/same.ts';
import type { DefaultContainer, WidgetDefinition } from './definition.ts';

// A string and not a symbol, so that the ESM and CJS copies accept each other's values and types.
const key = '~representable';

/** Any representable, whatever its props: what {@link mount} and a framework's component take. */
export interface Mountable<Widget = unknown, Container = DefaultContainer> {
  /** What `mount` reads. Its contents are private, and its type serves inference alone. */
  readonly '~representable': {
    readonly types?: (container: Container) => Widget;
  };
}

/** An immutable description of a widget, with a modifier for each prop. */
export type Representable<Props, Widget, Container = DefaultContainer> = {
  readonly [Prop in keyof Props]-?: (value: Props[Prop]) => Representable<Props, Widget, Container>;
} & {
  /** Returns a copy that also runs `closure` on the widget, after each `update`. */
  readonly configure: (
    closure: (widget: Widget) => void,
  ) => Representable<Props, Widget, Container>;
} & Mountable<Widget, Container>;

/** @inline */
type AnyProps = Readonly<Record<string, unknown>>;

/**
 * The contents of a representable.
 *
 * @inline
 */
export interface Recipe {
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-arguments -- the default differs with the DOM
  readonly definition: WidgetDefinition<AnyProps, unknown, unknown, unknown>;
  readonly props: AnyProps;
  readonly closures: readonly ((widget: unknown) => void)[];
}

/**
 * Wraps an imperative widget once, for use with {@link mount} or in any framework.
 *
 * @example
 * ```ts
 * const label = representable({
 *   props: { text: '' },
 *   make: ({ container }) => container.appendChild(document.createElement('span')),
 *   update: (span, { props }) => (span.textContent = props.text),
 *   dismantle: (span) => span.remove(),
 * });
 * mount(label.text('Hello'), document.body);
 * ```
 */
export function representable<
  Props extends object,
  Widget,
  Coordinator = undefined,
  Container = DefaultContainer,
>(
  definition: WidgetDefinition<Props, Widget, Coordinator, Container>,
): Representable<Props, Widget, Container> {
  expectThat(Object(definition) === definition, 'The definition', 'an object', definition);
  const { props = {}, make } = definition;
  expectThat(isRecord(props), 'props', 'an object of defaults', props);
  expectThat(typeof make === 'function', 'make', 'a function', make);
  for (const name of ['coordinator', 'update', 'dismantle'] as const) {
    expectCallback(definition[name], name);
  }
  // A modifier named `then` would make `await` hang on the representable.
  for (const name of ['configure', 'then', key]) {
    if (name in props) throw new TypeError(`The prop name "${name}" is reserved. Choose another.`);
  }
  const recipe = { definition, props: { ...props }, closures: [] } as Recipe;
  return withModifiers(recipe) as Representable<Props, Widget, Container>;
}

/** The contents of `value`, which must be a representable. */
export function recipeOf(value: unknown, name: string): Recipe {
  const recipe = (value as { [key]?: Recipe } | null | undefined)?.[key];
  expectThat(!!recipe, name, 'what representable() or one of its modifiers returned', value);
  return recipe;
}

function withModifiers(recipe: Recipe): object {
  const { props, closures } = recipe;
  Object.freeze(props);
  const modifiers = Object.keys(props).map((prop): [string, unknown] => [
    prop,
    (value: unknown) => withModifiers({ ...recipe, props: { ...props, [prop]: value } }),
  ]);
  // Freezing also keeps deep reactivity from putting a proxy around the definition.
  return Object.freeze({
    ...Object.fromEntries(modifiers),
    configure(closure: (widget: unknown) => void) {
      expectThat(typeof closure === 'function', 'The argument of configure', 'a function', closure);
      return withModifiers({ ...recipe, closures: [...closures, closure] });
    },
    [key]: Object.freeze(recipe),
  });
}
