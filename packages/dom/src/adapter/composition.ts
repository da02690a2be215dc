import type { Cleanup, Field } from '@keelform/core';
import { isOutsideComposition, listen, type InputElement } from '../input/element.ts';

/**
 * Waits for the end of the composition in a component's input. When a script writes to the element,
 * Chromium drops the composition without a word, so that has to be told by other signs.
 */
export function awaitComposition(
  element: InputElement,
  field: Field<string>,
  { onEnd, onWrite }: { readonly onEnd: () => void; readonly onWrite: () => void },
): Cleanup {
  const stopListening = listen(
    element,
    {
      compositionend: onEnd,
      compositionstart: onEnd,
      beforeinput: (event) => isOutsideComposition(event) && onEnd(),
    },
    false,
  );
  let known = field.getSnapshot().text;
  const { unsubscribe } = field.subscribe(({ text }) => {
    const written = text !== known && text !== element.value;
    known = text;
    if (written) onWrite();
  });
  return () => {
    stopListening();
    unsubscribe();
  };
}
