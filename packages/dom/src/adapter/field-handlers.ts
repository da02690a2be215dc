import type { EditResult, Field, TextField } from '@keelform/core';
import { activeElement, type InputElement } from '../input/element.ts';
import { isSecretControl } from '../input/secret.ts';
import { writeText } from '../input/selection.ts';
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

const isEvent = (change: unknown): change is ChangeEventLike =>
  typeof (change as Partial<ChangeEventLike> | null | undefined)?.preventDefault === 'function';

function valueIn({ target }: ChangeEventLike, held: unknown, text: boolean): unknown {
  const { type, value, checked, files, multiple, selectedOptions } = target as HTMLInputElement &
    Pick<HTMLSelectElement, 'selectedOptions'>;
  if (text) return value;
  if (type === 'checkbox') return checked;
  if (type === 'file') return multiple ? [...(files ?? [])] : files?.[0];
  if (type === 'select-multiple') return Array.from(selectedOptions, (option) => option.value);
  const numeric = type === 'number' || type === 'range' || typeof held === 'number';
  if (!numeric || typeof value !== 'string') return value;
  return value ? +value : undefined;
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
export function fieldHandlers<T>(field: Field<T>): FieldHandlers<T> {
  const text = 'startComposition' in field ? (field as unknown as TextField) : undefined;
  const caretIn = (element?: InputElement): number | undefined =>
    element?.selectionEnd ?? undefined;

  function awaitComposition(textField: TextField, element: InputElement): void {
    textField.startComposition();
    const end = (): void => {
      const inStep = textField.getSnapshot().value === element.value;
      correct(element, textField.endComposition(inStep ? caretIn(element) : undefined));
    };
    element.addEventListener('compositionend', end, { once: true });
  }

  function edit(textField: TextField, change: unknown, value: string): void {
    const element = sourceOf(change, value);
    if (!element) {
      textField.endComposition();
      textField.input(value);
      return;
    }
    if (isSecretControl(element)) textField.markSecret();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- a bare value comes with no event
    const cause = isEvent(change) && 'isComposing' in change ? change : window.event;
    const composing = (cause as Partial<InputEvent> | undefined)?.isComposing;
    if (composing && !textField.getSnapshot().composing) awaitComposition(textField, element);
    correct(element, textField.input(value, caretIn(element)));
  }

  return {
    onChange(change) {
      const value = isEvent(change) ? valueIn(change, field.getSnapshot().value, !!text) : change;
      if (text) edit(text, change, (value ?? '') as string);
      else field.input(value as T);
    },
    onFocus: () => field.focus(),
    onBlur(event) {
      // Someone who turns to another window has not left the field.
      const target = isEvent(event) ? (event.target as Element) : undefined;
      if (target?.nodeType && activeElement(target) === target) return;
      text?.endComposition();
      field.blur();
    },
  };
}
