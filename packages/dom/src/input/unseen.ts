import type { Field } from '@keelform/core';

/** Remembers how a control shows its field's initial value. */
export interface Unseen {
  /** Says that the control shows the field's present value as `look`. Returns that value. */
  readonly note: (look: unknown) => unknown;
  /** The initial value if the control has come back to its look, or else what `read` gives. */
  readonly recall: (look: unknown, read: () => unknown) => unknown;
}

/**
 * Values that differ can look the same: `null` and an unticked box, two orders of the same boxes,
 * two kinds of line break. An edit that the user takes back must not leave the form dirty.
 */
export function keepingUnseen(field: Field<unknown>): Unseen {
  let clean: { readonly look: unknown; readonly value: unknown } | undefined;
  return {
    note(look) {
      const { value, dirty } = field.getSnapshot();
      if (!dirty) clean = { look, value };
      return value;
    },
    recall: (look, read) =>
      clean && clean.look === look && field.getSnapshot().dirty ? clean.value : read(),
  };
}
