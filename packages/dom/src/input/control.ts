import { coordinate, type Cleanup, type Field, type StoreOptions } from '@keelform/core';
import { activeElement, listen, type InputElement } from './element.ts';
import { createHistory } from './history.ts';
import { claim, holdsTypedText } from './owner.ts';
import { isSecretControl } from './secret.ts';
import { writeText } from './selection.ts';

type Value = string | number | null | undefined;

/** An element that follows a field. */
export interface Connection {
  /** Reads the element again, in case something has filled it in with no event. */
  readonly sync: () => void;
  readonly disconnect: Cleanup;
}

/** Keeps the element's text and the field in step. `onEdited` follows each edit that changes it. */
export function connectInput(
  element: InputElement,
  field: Field<Value>,
  options?: StoreOptions,
  onEdited?: () => void,
): Connection {
  const current = (): Value => field.getSnapshot().value;
  const numeric = /number|range/.test(element.type) && typeof current() !== 'string';
  if (!numeric && typeof (current() ?? '') !== 'string') {
    throw new TypeError(
      `This input holds text, but its field holds a ${typeof current()}. Use a text field, or type="number" for numbers.`,
    );
  }
  const read = (): Value =>
    numeric ? (element.value ? +element.value : undefined) : element.value;

  const history = createHistory(element);
  let composing = false;
  /** Above zero while an edit is handled, when any write is a correction of it. */
  let editing = 0;
  let notify: (() => void) | undefined;

  function edit(inputType?: string, apply = notify): void {
    const before = current();
    editing++;
    try {
      apply?.();
      if (!Object.is(before, current())) onEdited?.();
    } finally {
      editing--;
    }
    if (!composing) history.record(inputType);
  }

  const sync = (): void => edit();
  const endComposition = (): void => {
    composing = false;
    sync();
  };
  const answer = (event: KeyboardEvent | InputEvent): boolean =>
    !composing && !event.defaultPrevented && history.answer(event);

  if (isSecretControl(element)) field.markSecret();
  const typed = holdsTypedText(element);
  if (typed) edit('', () => field.input(read()));
  const release = claim(element, field);

  const detach = coordinate(
    field,
    {
      read,
      write(value, caret) {
        writeText(element, String(value ?? ''), caret);
        // Filling an element that nobody has typed in spoils no history.
        history.wrote(editing > 0, !notify && !typed);
      },
      caret: () => element.selectionEnd ?? undefined,
      composing: () => composing,
      listen(onEdit) {
        notify = onEdit;
        return listen(element, {
          keydown: answer,
          beforeinput(event) {
            if (!answer(event) && !composing) history.begin();
          },
          input(event) {
            // `execCommand` sends no `beforeinput`, so the browser's own undo has already run.
            if (event.isTrusted) answer(event);
            // A composition may have begun before the element was bound.
            if (event.isComposing) composing = true;
            edit(event.inputType);
          },
          compositionstart() {
            sync();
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

  return {
    sync,
    disconnect() {
      detach();
      release();
    },
  };
}
