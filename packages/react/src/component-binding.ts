/** How a component differs from one that takes the field's value as it is. */
export interface ComponentBinding<
  T,
  Shown,
  Empty,
  ValueProp extends string,
  ChangeProp extends string,
> {
  /** The prop that takes the value, such as `checked` or `selectedKey`. */
  readonly valueProp?: ValueProp | undefined;
  /** The prop that reports a change, such as `onCheckedChange`. */
  readonly changeProp?: ChangeProp | undefined;
  /** What the component takes and reports for no value, such as `null`, `''` or `NaN`. */
  readonly empty?: Empty;
  /** Gives the component's value for the field's. It is not called for no value if `empty` is given. */
  readonly toComponent?: ((value: T) => Shown) | undefined;
  /** Gives the field's value for what the component reports, unless that is `empty`. */
  readonly fromComponent?: ((shown: NonNullable<Shown>) => T) | undefined;
}

/**
 * A value and its handler, under a component's names. The handler takes anything, since components
 * declare wider types than they report, such as `string` for one of their options.
 */
export type ComponentValueProps<Value, ValueProp extends string, ChangeProp extends string> = {
  readonly [Prop in ValueProp]: Value;
} & { readonly [Prop in ChangeProp]: (...change: unknown[]) => void };
