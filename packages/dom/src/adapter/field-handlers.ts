import {
  formatValue,
  parseValue,
  type EditResult,
  type Field,
  type TextField,
} from '@keelform/core';
import type { InputElement } from '../input/element.ts';
import { isPageElement } from '../input/focus-field.ts';
import { shownValue, SPELLING, type Spelled } from '../input/formatted.ts';
import { enterField, leaveField, staysAt } from '../input/leave.ts';
import { isSecretControl } from '../input/secret.ts';
import { writeText } from '../input/selection.ts';
import { watchFormattedInput, type FormattedInput } from './formatted-input.ts';
import { focusedElement } from './remember-focus.ts';

/** An event, native or a framework's own, whose target holds the new value. */
export interface ChangeEventLike {
  readonly target: unknown;
  readonly preventDefault: () => void;
}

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

const isEvent = (change: unknown): change is ChangeEventLike =>
  typeof (change as Partial<ChangeEventLike> | null | undefined)?.preventDefault === 'function';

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

/** The text control in which `text` was just entered. Many components report no more than that. */
function sourceOf(change: unknown, text: string): InputElement | undefined {
  const candidates = [isEvent(change) ? change.target : undefined, focusedElement()];
  return (candidates as (InputElement | null | undefined)[]).find(
    (element): element is InputElement =>
      /^(input|textarea)$/.test(element?.localName ?? '') &&
      !/checkbox|radio/.test(element?.type ?? '') &&
      element?.value === text,
  );
}

/** A framework writes nothing after a refused edit, and loses the caret after a cut one. */
function correct(element: InputElement, { value, caret }: EditResult): void {
  if (element.value !== value) writeText(element, value, caret);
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
  const text = 'startComposition' in field ? (field as unknown as TextField) : undefined;
  const caretIn = (element?: InputElement): number | undefined =>
    element?.selectionEnd ?? undefined;

  let watched: FormattedInput | undefined;
  function watch(element: InputElement | undefined): void {
    if (element === watched?.element) return;
    watched?.release();
    watched = element && field.format && watchFormattedInput(element, field);
  }
  const enter = (textField: TextField, value: string, caret?: number): EditResult =>
    field.format
      ? field.inputText(value, caret, watched?.history.hint())
      : textField.input(value, caret);

  function awaitComposition(textField: TextField, element: InputElement): void {
    textField.startComposition();
    const end = (): void => {
      const inStep = shownValue(field) === element.value;
      correct(element, textField.endComposition(inStep ? caretIn(element) : undefined));
      watched?.history.record();
    };
    element.addEventListener('compositionend', end, { once: true });
  }

  function edit(textField: TextField, change: unknown, value: string): void {
    const element = sourceOf(change, value);
    watch(element);
    if (!element) {
      textField.endComposition();
      enter(textField, value);
      return;
    }
    if (isSecretControl(element)) textField.markSecret();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- a bare value comes with no event
    const cause = isEvent(change) && 'isComposing' in change ? change : window.event;
    const { isComposing: composing, inputType } = (cause ?? {}) as Partial<InputEvent>;
    if (composing && !textField.getSnapshot().composing) awaitComposition(textField, element);
    correct(element, enter(textField, value, caretIn(element)));
    if (!composing) watched?.history.record(inputType);
  }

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

  return {
    onChange(change, next?: unknown) {
      const value = toField(reported(change, next));
      const byValue = field.format && (mapping.fromComponent ?? typeof (value ?? '') !== 'string');
      if (text && !byValue) edit(text, change, (value ?? '') as string);
      else field.input(value as T);
    },
    onFocus() {
      if (field.format) watch(sourceOf(undefined, field.getSnapshot().text));
      enterField(field, focusedElement()?.ownerDocument);
    },
    onBlur(event) {
      const target = isEvent(event) ? (Object(event.target) as Element) : undefined;
      if (target && isPageElement(target) && staysAt(target, event as FocusEvent)) return;
      text?.endComposition();
      watch(undefined);
      forgetSpelling();
      leaveField(field);
    },
  };
}
