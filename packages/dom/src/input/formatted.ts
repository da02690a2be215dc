import type { Cleanup, EditHint, Field } from '@keelform/core';

/** On a field: how the user has spelled its number in a component's input for text. */
export const SPELLING = /* @__PURE__ */ Symbol.for('keelform.spelling');

export interface Spelled {
  [SPELLING]?: readonly [value: unknown, text: string] | undefined;
}

/**
 * What a control shows of a field now: its text if it has a format, or else its value. A component
 * with a `toComponent` converts the value itself, and so is always given that. Any other is given a
 * number as it is being typed, since `1.` written back as `1` would turn `1.5` into `15`.
 */
export function shownValue<T>(
  field: Field<T>,
  mapping?: { readonly toComponent?: unknown },
): T | string {
  const { value, text } = field.getSnapshot();
  if (mapping?.toComponent) return value;
  if (field.format) return text;
  const spelling = mapping && (field as Spelled)[SPELLING];
  return spelling && Object.is(spelling[0], value) ? spelling[1] : value;
}

/** Whether an edit came from a script or autofill. Only Firefox gives that an `inputType`. */
export const isFill = (inputType: string | undefined): boolean =>
  !inputType || inputType === 'insertReplacementText';

/**
 * A fill replaces the whole text, or `123,45` over `123,456` would pass for Backspace. A longer text
 * needs no hint, and may be the key of a keyboard on the page.
 */
export function fillHint(field: Field<unknown>, text: string): EditHint | undefined {
  const end = field.getSnapshot().text.length;
  return text.length > end ? undefined : { start: 0, end };
}

/** Gives a control the `inputmode` and `dir` of its field's format, unless its markup has them. */
export function adviseInput(element: Element, { format }: Field<unknown>): Cleanup {
  const added: string[] = [];
  for (const name of ['inputMode', 'dir'] as const) {
    const advice = format?.[name];
    if (!advice || element.hasAttribute(name)) continue;
    element.setAttribute(name, advice);
    added.push(name);
  }
  return () => added.forEach((name) => element.removeAttribute(name));
}
