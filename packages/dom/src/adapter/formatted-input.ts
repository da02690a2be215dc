import type { Cleanup, Field } from '@keelform/core';
import { listen, type InputElement } from '../input/element.ts';
import { adviseInput } from '../input/formatted.ts';
import { createHistory, type History } from '../input/history.ts';

/** The input inside a component that shows a formatted field. */
export interface FormattedInput {
  readonly element: InputElement;
  readonly history: History;
  readonly release: Cleanup;
}

/**
 * Watches a component's input for what its change reports leave out: the selection before each
 * edit, and undo, which the browser cannot do once a format has rewritten the text.
 */
export function watchFormattedInput(element: InputElement, field: Field<unknown>): FormattedInput {
  const history = createHistory(element);
  history.wrote(false, false);
  adviseInput(element, field);
  const release = listen(element, {
    keydown: (event) => event.isComposing || history.answer(event),
    beforeinput: (event) => event.isComposing || history.answer(event) || history.begin(),
    compositionstart: () => history.begin(),
    input(event) {
      if (event.isTrusted) history.answer(event);
      // React reports no change that a script has made through `value`.
      if (/^history/.test(event.inputType)) field.inputText(element.value, undefined, 'restored');
    },
  });
  return { element, history, release };
}
