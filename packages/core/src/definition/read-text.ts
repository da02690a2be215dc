import { cleared, type Shape, type ValueType } from '../schema/shape.ts';
import { parseValue } from './value.ts';

const LOCAL_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?$/;

/** Whether {@link readText} does more for `shape` than `parseValue` would for its type. */
export function readsSpecially({ type, readsText, instant }: Shape): boolean {
  return type === 'mixed' || !!instant || (!!readsText && type !== 'object');
}

/** What a control's text is for the schema. Text that cannot be read is returned as it is. */
export function readText(shape: Shape, text: string, type = shape.type): unknown {
  if (text && shape.readsText?.(text)) return text;
  let value: unknown;
  if (!text) value = undefined;
  else if (type === 'mixed') value = readAlternative(shape, text);
  else if (type === 'list') value = [readText(shape.child('0') ?? shape, text)];
  else value = shape.instant ? toInstant(text, shape.instant.precision) : parseValue(text, type);
  return value ?? cleared(shape);
}

/** The type that `text` should have been read as, if it is no value of that or any other. */
export function unreadableAs(shape: Shape, text: string, type = shape.type): ValueType | undefined {
  if (!text || shape.readsText?.(text)) return undefined;
  if (type !== 'mixed') {
    const isParsed = /number|bigint|boolean|date/.test(type);
    return isParsed && parseValue(text, type) === text ? type : undefined;
  }
  const options = alternativesOf(shape);
  if (options.some(takesAnyText) || shape.choices || readAlternative(shape, text) !== text) {
    return undefined;
  }
  if (options.some(({ choices }) => choices?.includes(text))) return undefined;
  return options.find((option) => unreadableAs(option, text))?.type;
}

const alternativesOf = (shape: Shape): readonly Shape[] =>
  shape.options?.flatMap(alternativesOf) ?? [shape];

const takesAnyText = ({ type, choices }: Shape): boolean => !choices && /text|unknown/.test(type);

/** Tries only what the union offers. */
function readAlternative(shape: Shape, text: string): unknown {
  const options = alternativesOf(shape);
  const choices = options.flatMap((option) => option.choices ?? []);
  const named = choices.filter((choice) => String(choice) === text);
  if (named.length) return named.includes(text) ? text : named[0];

  // Where any text will do, only what would be written back the same is more: `007` stays text.
  const isStrict = options.some(takesAnyText);
  // A number goes before a boolean, which `1` could also be.
  for (const type of ['number', 'bigint', 'date', 'boolean', 'mixed'] as const) {
    const option = options.find((one) => one.type === type && !one.choices);
    const value = option ? parseValue(text, type) : text;
    if (value !== text && (!isStrict || String(value) === text)) return value;
  }
  return text;
}

/** A `datetime-local` has no zone, so its time is taken as local, as it is for a `Date`. */
function toInstant(text: string, precision: number | null | undefined): string {
  const date = LOCAL_TIME.test(text) && parseValue(text, 'date');
  if (!(date instanceof Date)) return text;
  const [seconds = '', decimals = ''] = date.toISOString().split(/[.Z]/);
  const digits = precision ?? (+decimals ? 3 : 0);
  if (digits < 0) return `${seconds.slice(0, -3)}Z`;
  return `${seconds}${digits ? '.' : ''}${decimals.padEnd(digits, '0').slice(0, digits)}Z`;
}
