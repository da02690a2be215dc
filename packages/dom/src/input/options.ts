import type { StoreOptions } from '@keelform/core';

/** The options of {@link bindInput}. `inspect` receives the events of the element's coordinator. */
export interface BindInputOptions<T = string> extends StoreOptions {
  /**
   * Focuses the element when it is bound.
   * @default false
   */
  readonly autoFocus?: boolean | undefined;
  /**
   * Makes Enter leave the element, and neither submit nor break the line. Shift+Enter is unchanged.
   * @default false
   */
  readonly blurOnEnter?: boolean | undefined;
  /**
   * The element in which you show the field's errors, or its id.
   * @default the id in the element's `aria-errormessage`
   */
  readonly errorElement?: Element | string | null | undefined;
  /** Runs when an edit in this element has changed the field, with the value as cut and transformed. */
  readonly onTextChange?: ((value: T) => void) | undefined;
  /** Runs when the user leaves the element. */
  readonly onEndEditing?: ((value: T) => void) | undefined;
}
