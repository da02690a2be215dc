import { coordinate, type Field, type StoreOptions, type TextFieldSnapshot } from '@keelform/core';
import {
  activeElement,
  COMPOSED,
  isOutsideComposition,
  listen,
  type Connection,
  type InputElement,
} from './element.ts';
import { fillHint, isFill, shownValue } from './formatted.ts';
import { createHistory } from './history.ts';
import { claim, CONNECTION, holdsTypedText, OWN_CONTROL, ownerOf, type Owned } from './owner.ts';
import { afterReset } from './reset.ts';
import { select, selectionOf, writeText } from './selection.ts';
import { keepingUnseen } from './unseen.ts';

/** How a field's value is written as text, and read back. */
export interface Codec {
  readonly parse: (text: string) => unknown;
  readonly format: (value: unknown) => string;
}

/** A mask rewrites the text in a listener of its own, after the binding has read it. */
function rereadAfterListeners(event: Event): void {
  (event.target as Owned)[CONNECTION]?.reread?.(event as InputEvent);
}

/** Keeps the element's text and the field in step. `onEdited` follows each edit that changes it. */
export function connectInput(
  element: InputElement,
  field: Field<unknown>,
  { parse, format }: Codec,
  options?: StoreOptions,
  onEdited?: () => void,
): Connection {
  if (field.format && /number|range|date|month|week|time/.test(element.type)) {
    throw new TypeError(
      `A field with a format needs an input for text, not type="${element.type}".`,
    );
  }
  const current = (): unknown => shownValue(field);
  const textState = (): Partial<TextFieldSnapshot> => field.getSnapshot() as TextFieldSnapshot;
  // Several values can have one text, as null and undefined do. Writing one over the other would
  // wipe a half-typed number or date, which the browser reports as empty.
  const unseen = keepingUnseen(field);
  const read = (): unknown => {
    const text = element.value;
    if (field.format) return text;
    return text === format(current()) ? unseen.note(text) : unseen.recall(text, () => parse(text));
  };

  const history = createHistory(element);
  let composing = false;
  /** Above zero while an edit is handled, when any write is a correction of it. */
  let editing = 0;
  let notify: (() => void) | undefined;
  /** The text after the last edit. */
  let edited: string | undefined;
  /** The `inputType` of the edit under way. */
  let cause: string | undefined;
  /** The text that it made, if the field has cut or refused that. */
  let unfitted: string | undefined;

  function edit(inputType?: string, apply = notify): void {
    const before = current();
    cause = inputType;
    unfitted = undefined;
    editing++;
    try {
      apply?.();
      if (!Object.is(before, current())) onEdited?.();
    } finally {
      editing--;
    }
    edited = element.value;
    if (!composing) history.record(inputType, edited, unfitted);
  }

  /** Undo goes back to a text that the field has held, even one that came to it over its limit. */
  function travel(): void {
    const text = element.value;
    const selection = selectionOf(element);
    if (field.format) field.inputText(text, undefined, 'restored');
    notify?.();
    if (field.format || !textState().overflowed) return;
    field.set(text);
    select(element, selection);
  }

  /** Delete steps over what a transform puts straight back, as Backspace does by itself. */
  function deleteForward(): void {
    const before = format(current());
    const { length } = element.value;
    const caret = element.selectionEnd;
    notify?.();
    if (caret === null || element.value !== before || before.length <= length) return;
    const beyond = caret + before.length - length;
    select(element, [beyond, beyond]);
  }

  const sync = (): void => edit();
  const endComposition = (): void => {
    const inputType = composing ? COMPOSED : undefined;
    composing = false;
    edit(inputType);
  };
  const answer = (event: KeyboardEvent | InputEvent): boolean =>
    !composing && history.answer(event);

  const typed = holdsTypedText(element);
  const adopt = (): unknown =>
    field.format
      ? field.inputText(element.value, undefined, fillHint(field, element.value))
      : field.input(read());
  if (typed) edit('', adopt);
  const release = claim(element, field);

  const detach = coordinate(
    field,
    {
      ...{ [OWN_CONTROL]: true },
      read,
      write(value, caret) {
        if (textState().overflowed) unfitted = element.value;
        if (field.format) writeText(element, value as string, caret);
        else {
          writeText(element, format(value), caret);
          unseen.note(element.value);
        }
        // A write that has waited for the end of a composition is no correction of it.
        const waited = field.format && cause === COMPOSED && caret === undefined;
        // Filling an element that nobody has typed in spoils no history.
        history.wrote(editing > 0 && !waited, !notify && !typed);
      },
      caret: () => element.selectionEnd ?? undefined,
      hint: () => (isFill(cause) ? fillHint(field, element.value) : history.hint()),
      composing: () => composing,
      listen(onEdit) {
        notify = onEdit;
        return listen(element, {
          keydown: answer,
          beforeinput(event) {
            // When a script writes to the element, Chromium drops a composition without a word.
            if (composing && isOutsideComposition(event)) endComposition();
            if (!answer(event) && !composing) history.begin();
          },
          input(event) {
            // `execCommand` sends no `beforeinput`, so the browser's own undo has already run.
            if (event.isTrusted) answer(event);
            // One listener serves all, and it is added only once.
            if (!field.format)
              element.getRootNode().addEventListener('input', rereadAfterListeners);
            // A composition may have begun before the element was bound.
            if (event.isComposing) composing = true;
            const { inputType } = event;
            if (/^delete.*Forward$/.test(inputType)) edit(inputType, deleteForward);
            else edit(inputType, /^history/.test(inputType) ? travel : notify);
          },
          compositionstart() {
            endComposition();
            history.begin();
            composing = true;
            sync();
          },
          compositionend: endComposition,
          change: sync,
          blur() {
            // A composition can outlast a turn to another window.
            if (activeElement(element) !== element) endComposition();
          },
        });
      },
    },
    options,
  );
  // Going back to this text will take a write, which the browser's history would not survive.
  if ((textState().remaining ?? 0) < 0) history.wrote(false, false);

  return {
    sync,
    reread({ inputType }) {
      if (element.value !== edited) edit(inputType);
    },
    pin() {
      if (composing) queueMicrotask(endComposition);
      // The default is an attribute, where style sheets and recorders could read a secret.
      const withheld = field.secret && element.type !== 'hidden';
      element.defaultValue = withheld ? '' : format(current());
      if (!withheld) return;
      const restore = (): void => {
        if (ownerOf(element) === field) element.value ||= format(current());
      };
      afterReset(restore);
    },
    disconnect() {
      detach();
      release();
    },
  };
}
