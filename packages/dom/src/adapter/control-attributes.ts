import { formatValue, parseValue, type Field } from '@keelform/core';
import type { BindControlOptions } from '../form/options.ts';
import { shownValue } from '../input/formatted.ts';
import { RENDERED_STATE } from '../input/state.ts';

/** The options of an adapter's one-line binding of a control. */
export interface ControlOptions<T = unknown> extends BindControlOptions<T> {
  /** The value that this radio button, or this checkbox of a group, stands for. */
  readonly choice?: string | number | boolean | undefined;
  /**
   * The input's `type`, which decides how a date is spelled in the markup.
   * @default 'date'
   */
  readonly inputType?: string | undefined;
}

/** What a control's markup needs in order to show a field before any script has run. */
export interface ControlAttributes {
  /** The field's path. It changes when the field's row moves. */
  readonly name?: string;
  /** The text of an input or textarea, the option or options of a select, or the `choice`. */
  readonly value?: string | readonly string[];
  /** Given for a `choice` and for a boolean field. */
  readonly checked?: boolean;
  readonly disabled?: true;
  readonly readonly?: true;
  readonly 'aria-required'?: true;
  readonly 'aria-invalid'?: true;
  /**
   * Names those of `disabled`, `readonly` and `aria-required` that are there, so that the binding
   * can take them away later. Leave it out if your framework keeps them up to date itself.
   */
  readonly 'data-keelform-state'?: string;
}

type Draft = { -readonly [Key in keyof ControlAttributes]: ControlAttributes[Key] };

/** Each key is there only while it applies, and so overrides none of the page's. */
function nameAndState(field: Field<unknown>, inGroup: boolean): Draft {
  const { disabled, readOnly, required, shownErrors } = field.getSnapshot();
  const { path } = field;
  const attributes: Draft = path === undefined ? {} : { name: path };
  const state: ('disabled' | 'readonly' | 'aria-required')[] = [];
  if (disabled) state.push('disabled');
  if (readOnly) state.push('readonly');
  if (required && !inGroup) state.push('aria-required');
  for (const name of state) attributes[name] = true;
  if (state.length) attributes[RENDERED_STATE] = state.join(' ');
  if (shownErrors.length) attributes['aria-invalid'] = true;
  return attributes;
}

const isScalar = (value: unknown): boolean =>
  value instanceof Date || /^(string|number|bigint|boolean)$/.test(typeof value);

/**
 * The attributes that show a field's present value and state, for an adapter to render. A secret is
 * left out, and so is a file. It needs no DOM.
 */
export function controlAttributes(
  field: Field<unknown>,
  { choice, inputType }: Pick<ControlOptions, 'choice' | 'inputType'> = {},
): ControlAttributes {
  const attributes = nameAndState(field, choice !== undefined);
  const held = field.secret ? undefined : shownValue(field);
  // A date input would show nothing for an instant's own text.
  const isInstant = !!inputType && /^(date|month)/.test(inputType) && field.lookup()?.instant;
  const shown = isInstant ? parseValue(formatValue(held), 'date') : held;
  const texts = (Array.isArray(shown) ? shown : [shown])
    .filter(isScalar)
    .map((item) => formatValue(item, inputType ?? 'date'));

  if (choice !== undefined) {
    attributes.value = formatValue(choice);
    attributes.checked = texts.includes(attributes.value);
  } else if (typeof held === 'boolean') attributes.checked = held;
  else if (texts.length) attributes.value = Array.isArray(held) ? texts : texts.join();
  return attributes;
}
