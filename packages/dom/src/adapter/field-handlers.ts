import { formatValue, parseValue, type Field, type TextField } from '@keelform/core';
import { isPageElement } from '../input/focus-field.ts';
import { SPELLING, type Spelled } from '../input/formatted.ts';
import { enterField, leaveField, staysAt, unlessRowMoved } from '../input/leave.ts';
import { isEvent, type ChangeEventLike } from './change-source.ts';
import { focusedElement } from './remember-focus.ts';
import { textReports } from './text-reports.ts';

/** The handlers for a component that takes a value and reports changes. They need no `this`. */
export interface FieldHandlers<T> {
  /** Takes the user's edit, as the new value or as an event. `null` empties a text field. */
  readonly onChange: (change: T | ChangeEventLike | (T extends string ? null : never)) => void;
  readonly onFocus: () => void;
  /** Pass the event if there is one: turning to another window then does not leave the field. */
  readonly onBlur: (event?: unknown) => void;
}

/** How a field's value and a component's stand for each other, where they differ. */
export interface ValueMapping<T, Shown = T> {
  /** What the component takes and reports for no value, such as `null`, `''` or `NaN`. */
  readonly empty?: unknown;
  /** Gives the component's value for the field's. It is not called for no value if `empty` is given. */
  readonly toComponent?: ((value: T) => Shown) | undefined;
  /** Gives the field's value for what the component reports, unless that is `empty`. */
  readonly fromComponent?: ((shown: Shown) => T) | undefined;
}

function valueIn({ target }: ChangeEventLike, text: boolean): unknown {
  const { type, value, checked, files, multiple, selectedOptions } = target as HTMLInputElement &
    Pick<HTMLSelectElement, 'selectedOptions'>;
  if (text) return value;
  if (type === 'checkbox') return checked;
  if (type === 'file') return multiple ? [...(files ?? [])] : files?.[0];
  if (type === 'select-multiple') return Array.from(selectedOptions, (option) => option.value);
  const numeric = type === 'number' || type === 'range';
  if (!numeric || typeof value !== 'string') return value;
  return value ? +value : undefined;
}

/** Some components report the event that led to a choice, such as a click, and then the choice. */
function choiceFollows(event: ChangeEventLike, next: unknown): boolean {
  const { type, target } = event as { type?: string; target?: Partial<Node> };
  if (next === undefined || !target?.nodeType) return false;
  return next === null || !/^(change|input)$/.test(type ?? 'change');
}

/**
 * The handlers that connect a component library's control to a field, for an adapter to pair with
 * the field's value. Where the component has an input inside, they keep its caret through cuts and
 * transforms, wait for its input method, and make the field of a password secret.
 */
export function fieldHandlers<T, Shown = T>(
  field: Field<T>,
  mapping: ValueMapping<T, Shown> = {},
): FieldHandlers<Shown> {
  const text = 'startComposition' in field ? textReports(field as unknown as TextField) : undefined;

  const info = field.lookup();
  const blank = field.getSnapshot().value === null ? null : info?.empty;
  function toField(shown: unknown): unknown {
    const { empty, fromComponent } = mapping;
    if (empty !== undefined && Object.is(shown, empty)) return blank;
    return fromComponent ? fromComponent(shown as Shown) : shown;
  }

  let ofNumbers = info?.type === 'number';
  /** Reads the text of a control that is not for numbers, and keeps one that is none as it is. */
  function toNumber(typed: string): unknown {
    const value = parseValue(typed, 'number') ?? info?.empty;
    if (formatValue(value) !== typed) (field as Spelled)[SPELLING] = [value, typed];
    return value;
  }
  const forgetSpelling = (): void => ((field as Spelled)[SPELLING] &&= undefined);

  function reported(change: unknown, next: unknown): unknown {
    forgetSpelling();
    if (!isEvent(change)) return change;
    if (choiceFollows(change, next)) return next;
    ofNumbers ||= typeof field.getSnapshot().value === 'number';
    const value = valueIn(change, !!text) ?? info?.empty;
    return ofNumbers && !text && typeof value === 'string' ? toNumber(value) : value;
  }

  function leave(): void {
    text?.leave();
    forgetSpelling();
    leaveField(field);
  }

  return {
    onChange(change, next?: unknown) {
      const value = toField(reported(change, next));
      const byValue = field.format && (mapping.fromComponent ?? typeof (value ?? '') !== 'string');
      if (text && !byValue) text.edit(change, (value ?? '') as string);
      else field.input(value as T);
    },
    onFocus() {
      text?.enter();
      enterField(field, focusedElement()?.ownerDocument);
    },
    onBlur(event) {
      const blur = isEvent(event) ? (event as FocusEvent) : undefined;
      const target = Object(blur?.target) as Element;
      if (blur && isPageElement(target) && staysAt(target, blur)) return;
      const element = isPageElement(target) ? target : text?.element();
      const rewrites = field.format ?? (field as Spelled)[SPELLING];
      const mayBeMove = !blur || (blur.isTrusted && !blur.relatedTarget);
      if (element && rewrites && mayBeMove) unlessRowMoved(element, field, leave);
      else leave();
    },
  };
}
