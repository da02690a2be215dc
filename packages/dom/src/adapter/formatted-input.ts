import type { Cleanup, EditHint, Field } from '@keelform/core';
import { COMPOSED, listen, type InputElement } from '../input/element.ts';
import { adviseInput, fillHint, isFill } from '../input/formatted.ts';
import { createHistory, type History } from '../input/history.ts';

/** How a text came to be in a component's input. */
export interface InputEdit {
  readonly text: string;
  readonly inputType?: string | undefined;
  readonly isComposing?: boolean | undefined;
  readonly hint?: EditHint | undefined;
}

/** The input inside a component that shows a formatted field. */
export interface FormattedInput {
  readonly element: InputElement;
  readonly history: History;
  /** Runs what gives the field the user's edit. Any other change of its text is a write. */
  readonly asEdit: (apply: () => void) => void;
  readonly release: Cleanup;
}

interface Observer {
  /** Hears of each edit as it is made, which may be long before the component reports it. */
  readonly onEdit: (edit: InputEdit) => void;
  /** The element has left the page, which need not blur it. */
  readonly onGone: () => void;
}

/**
 * Watches a component's input for what its change reports leave out: how each edit was made, and
 * undo, which the browser cannot do once a format has rewritten the text.
 */
export function watchFormattedInput(
  element: InputElement,
  field: Field<unknown>,
  { onEdit, onGone }: Observer,
): FormattedInput {
  const history = createHistory(element);
  let known = field.getSnapshot().text;
  let editing = 0;
  history.wrote(false, false, known);
  adviseInput(element, field);

  function asEdit(apply: () => void): void {
    editing++;
    try {
      apply();
    } finally {
      editing--;
      known = field.getSnapshot().text;
    }
  }

  const { unsubscribe } = field.subscribe(() => {
    const { text } = field.getSnapshot();
    // The element gets the text later, when the framework renders.
    if (!editing && text !== known) history.wrote(false, false, (known = text));
    if (!element.isConnected) onGone();
  });

  function note(inputType?: string, isComposing?: boolean): void {
    const hint = isFill(inputType) ? fillHint(field, element.value) : history.hint();
    onEdit({ text: element.value, inputType, isComposing, hint });
  }

  const stopListening = listen(element, {
    keydown: (event) => event.isComposing || history.answer(event),
    beforeinput: (event) => event.isComposing || history.answer(event) || history.begin(),
    compositionstart: () => history.begin(),
    compositionend: () => note(COMPOSED),
    input(event) {
      if (event.isTrusted) history.answer(event);
      // React reports no change that a script has made through `value`.
      if (/^history/.test(event.inputType)) {
        asEdit(() => field.inputText(element.value, undefined, 'restored'));
      }
      note(event.inputType, event.isComposing);
    },
  });

  function release(): void {
    stopListening();
    unsubscribe();
  }
  return { element, history, asEdit, release };
}
