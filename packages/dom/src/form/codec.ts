import { formatValue, parseValue, type Field, type ValueType } from '@keelform/core';
import type { Codec } from '../input/control.ts';
import type { ControlElement } from '../input/element.ts';
import type { BindControlOptions } from './bind-control.ts';

export type Typing = Pick<BindControlOptions, 'type' | 'rowType' | 'empty'>;

/** How one control's text stands for a field's value, or for one item of it. */
export interface ControlCodec extends Codec {
  /** What `parse` gives. */
  readonly type: ValueType;
  /** The field holds a list of such values. */
  readonly many: boolean;
}

const stated = (type?: ValueType): ValueType | undefined => (type === 'unknown' ? undefined : type);

function typeOfValue(value: unknown): ValueType | undefined {
  if (value instanceof Date) return 'date';
  if (Array.isArray(value)) return 'list';
  const type = typeof value;
  return type === 'string' ? 'text' : /^[nb]/.test(type) ? (type as ValueType) : undefined;
}

function typeOfControl({ type }: ControlElement): ValueType | undefined {
  if (/number|range/.test(type)) return 'number';
  if (/date|month/.test(type)) return 'date';
  return type === 'checkbox' ? 'boolean' : undefined;
}

export function codecOf(
  element: ControlElement,
  field: Field<unknown>,
  typing: Typing,
): ControlCodec {
  const { value } = field.getSnapshot();
  const multiple = /select|file/.test(element.type) && (element as HTMLSelectElement).multiple;
  const whole =
    ('edit' in field ? 'text' : stated(typing.type)) ??
    // A number that could not be read is kept as text, so text says nothing of the type.
    (typeof value === 'string' ? undefined : typeOfValue(value)) ??
    (multiple ? 'list' : value === '' ? 'text' : typeOfControl(element)) ??
    // A form gives text a text field, so any other of its fields is for something else.
    (field.path && !typing.type ? 'mixed' : 'text');
  const many = whole === 'list';
  const first: unknown = Array.isArray(value) ? value[0] : undefined;
  const type = many ? (stated(typing.rowType) ?? typeOfValue(first) ?? 'text') : whole;
  const empty = typing.empty === null || (!typing.type && value === null) ? null : undefined;

  return {
    type,
    many,
    parse: (text) => parseValue(text, type) ?? empty,
    format(shown) {
      const text = formatValue(shown, element.type);
      // Without a step, the browser holds seconds to be invalid.
      const minutes = element.type === 'datetime-local' && !element.hasAttribute('step');
      return minutes ? text.replace(/(T\d\d:\d\d).*/, '$1') : text;
    },
  };
}
