import { formatValue, parseValue, type Field, type ValueType } from '@keelform/core';
import type { Codec } from '../input/control.ts';
import { typeOf } from '../input/custom.ts';
import type { ControlElement } from '../input/element.ts';
import { withHiddenParts } from './date-parts.ts';
import type { BindControlOptions } from './options.ts';

export type Typing = Pick<BindControlOptions, 'type' | 'rowType' | 'empty'>;

/** How one control's text stands for a field's value, or for one item of it. */
export interface ControlCodec extends Codec {
  /** What `parse` gives. */
  readonly type: ValueType;
  /** The field holds a list of such values. */
  readonly many: boolean;
  /** The field holds a `FileList`. */
  readonly fileList: boolean;
}

const stated = (type?: ValueType): ValueType | undefined => (type === 'unknown' ? undefined : type);

function typeOfValue(value: unknown): ValueType | undefined {
  if (value instanceof Date) return 'date';
  if (Array.isArray(value)) return 'list';
  const type = typeof value;
  return type === 'string' ? 'text' : /^[nb]/.test(type) ? (type as ValueType) : undefined;
}

function typeOfControl(type: string): ValueType | undefined {
  if (/number|range/.test(type)) return 'number';
  if (/date|month/.test(type)) return 'date';
  return type === 'checkbox' ? 'boolean' : undefined;
}

export function codecOf(
  element: ControlElement,
  field: Field<unknown>,
  given: Typing,
): ControlCodec {
  const info = field.lookup();
  const wanted = given.type ?? info?.type;
  const { value } = field.getSnapshot();
  const multiple =
    typeOf(element) === 'select-multiple' || element.matches('[type=file][multiple]');
  const bySchema = wanted === info?.type ? info : undefined;
  const isGroup = wanted === 'list' && (multiple || typeOf(element) === 'checkbox');
  // A preprocess takes what the control posts: a box's value, or the text that it makes a list of.
  const isText = 'edit' in field || (!!bySchema?.preprocessed && !isGroup);
  const whole =
    (isText ? 'text' : stated(wanted)) ??
    // A number that could not be read is kept as text, so text says nothing of the type.
    (typeof value === 'string' ? undefined : typeOfValue(value)) ??
    (multiple ? 'list' : value === '' ? 'text' : typeOfControl(typeOf(element))) ??
    'text';
  const many = whole === 'list';
  const first: unknown = Array.isArray(value) ? value[0] : undefined;
  const type = many
    ? (stated(given.rowType ?? info?.rowType) ?? typeOfValue(first) ?? 'text')
    : whole;
  const isNullable = given.empty === null || info?.empty === null;
  const empty = isNullable || (!given.type && value === null) ? null : undefined;

  /** The field's last date. An input is empty while a part of it is typed anew. */
  let lastDate: Date | undefined;
  /** It shows the seconds, though its text leaves them out while they are zero. */
  const showsSeconds = (): boolean =>
    typeOf(element) === 'datetime-local' && element.hasAttribute('step');
  function parseDate(text: string): unknown {
    return /date|month/.test(typeOf(element)) && !showsSeconds()
      ? withHiddenParts(text, lastDate)
      : parseValue(text, 'date');
  }

  /** The field's text is an instant, which this control shows as the time where the user is. */
  const isInstant = (): boolean => !!info?.instant && /^(date|month)/.test(typeOf(element));
  const asShown = (held: unknown): unknown =>
    isInstant()
      ? parseValue(formatValue(held), 'date')
      : isText && Array.isArray(held)
        ? held.join()
        : held;

  return {
    type,
    many,
    fileList: !!info?.fileList,
    parse(text) {
      if (isInstant()) return info?.parse?.(formatValue(parseDate(text), 'datetime-local')) ?? '';
      if (bySchema?.parse && !many && !('edit' in field)) return bySchema.parse(text);
      return (type === 'date' ? parseDate(text) : parseValue(text, type)) ?? empty;
    },
    format(shown) {
      if (type === 'date' || isInstant()) {
        const { value, dirty } = field.getSnapshot();
        const held = asShown(value);
        if (held instanceof Date) lastDate = held;
        else if (!dirty) lastDate = undefined;
      }
      const kind = typeOf(element);
      const text = formatValue(asShown(shown), kind);
      // Without a step, the browser holds seconds to be invalid.
      const minutes = kind === 'datetime-local' && !showsSeconds();
      return minutes ? text.replace(/(T\d\d:\d\d).*/, '$1') : text;
    },
  };
}
