type Props = Readonly<Partial<Record<string, unknown>>>;

/** A host element, or the class that stands in for one under Jest. */
interface Instance {
  readonly props?: Props;
  readonly isFocused?: unknown;
  readonly __internalInstanceHandle?: { stateNode?: { canonical?: { currentProps?: Props } } };
}

/** What a `TextInput` has been made into by props of the program's own. */
export interface InputTraits {
  readonly secret: boolean;
  readonly multiline: boolean;
  readonly editable: boolean;
  /** Its keyboard has only digits and signs, and so never composes. */
  readonly keypad: boolean;
}

const matches = (pattern: RegExp, ...values: unknown[]): boolean =>
  values.some((value) => typeof value === 'string' && pattern.test(value));

/**
 * React Native has no public way from a ref to its props. Without them this is undefined, and each
 * caller must then do what is safe for any input.
 */
export function traitsOf(handle: object | undefined): InputTraits | undefined {
  const instance = handle as Instance | undefined;
  if (typeof instance?.isFocused !== 'function') return undefined;
  const props =
    instance.__internalInstanceHandle?.stateNode?.canonical?.currentProps ?? instance.props;
  if (!props) return undefined;
  const { secureTextEntry, autoComplete, textContentType, keyboardType, inputMode } = props;
  return {
    secret:
      !!secureTextEntry ||
      matches(/password|^cc-|creditcard|one-?time-?code|otp/i, autoComplete, textContentType),
    multiline: !!props.multiline,
    editable: props.editable !== false && !props.readOnly,
    keypad: matches(
      /^(numeric|decimal|tel|(number|decimal|phone)-pad)$/,
      inputMode ?? keyboardType,
    ),
  };
}
