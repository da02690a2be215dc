import type { EditHint } from '@keelform/core';
import { keyCode, type InputElement } from './element.ts';
import { select, selectionOf, type Span } from './selection.ts';

const MOST_STEPS = 100;

type Step = readonly [text: string, selection: Span];

export interface History {
  /** Notes the selection that the coming edit starts from. */
  begin(): void;
  /** The selection that the edit under way started from, if the element has one. */
  hint(): EditHint | undefined;
  /**
   * Notes the text that an edit of this `inputType` has left, after any correction. `unfitted` is
   * the text as the user made it, if the field had to cut or refuse that.
   */
  record(inputType?: string, text?: string, unfitted?: string): void;
  /** Notes a write of `text`. The program's, unlike a correction, starts the history afresh. */
  wrote(correction: boolean, harmless: boolean, text?: string): void;
  /** Undoes or redoes if the event asks for that and the browser cannot. Says whether it did. */
  answer(event: KeyboardEvent | InputEvent): boolean;
}

function inputTypeOf(event: KeyboardEvent | InputEvent): string | undefined {
  if (!('key' in event)) return event.inputType;
  // Most keys end here, before the slow look at the platform.
  if (!event.metaKey && !event.ctrlKey) return undefined;
  const apple = /Mac|iP/.test(navigator.userAgent);
  if (event.altKey || !(apple ? event.metaKey : event.ctrlKey)) return undefined;
  const letter = String.fromCharCode(keyCode(event));
  if (letter === 'Z') return event.shiftKey ? 'historyRedo' : 'historyUndo';
  return letter === 'Y' && !apple ? 'historyRedo' : undefined;
}

/**
 * Stands in for the browser's undo history from the first write on. A write empties that history
 * in Firefox, and in the others leaves steps that garble the text. Writing through `execCommand`
 * is no better: undo then stops at the uncorrected text.
 */
export function createHistory(element: InputElement): History {
  let text = element.value;
  let selection = selectionOf(element);
  let past: Step[] = [];
  let future: Step[] = [];
  let native = true;
  /** The `inputType` of the run of typing or deleting that the next edit may join. */
  let run: string | undefined;

  return {
    begin() {
      const now = selectionOf(element);
      if (now[0] !== selection[0] || now[1] !== selection[1]) run = undefined;
      selection = now;
    },
    hint() {
      const [start, end] = selection;
      return start === null || end === null ? undefined : { start, end };
    },
    record(inputType = '', now = element.value, unfitted = now) {
      if (now === text) {
        // Typing what was selected also leaves the text as it was, and so does a cut to just that.
        const refused = !unfitted.startsWith(text.slice(0, selection[1] ?? 0));
        if (refused && /^insert/.test(inputType)) select(element, selection);
        return;
      }
      if (inputType !== run) {
        if (past.push([text, selection]) > MOST_STEPS) past.shift();
        run = /^(insertText|deleteContent)/.test(inputType) ? inputType : undefined;
        future = [];
      }
      text = now;
      selection = selectionOf(element);
    },
    wrote(correction, harmless, written) {
      native &&= harmless;
      if (correction) return;
      text = written ?? element.value;
      selection = selectionOf(element);
      past = [];
      future = [];
      run = undefined;
    },
    answer(event) {
      const inputType = native ? undefined : inputTypeOf(event);
      if (!inputType?.startsWith('history') || event.defaultPrevented || element.readOnly) {
        return false;
      }
      event.preventDefault();
      const [from, to] = inputType === 'historyUndo' ? [past, future] : [future, past];
      const step = from.pop();
      if (step) {
        to.push([text, selection]);
        [text, selection] = step;
      }
      run = undefined;
      if (element.value !== text) {
        element.value = text;
        select(element, selection);
        element.dispatchEvent(
          new InputEvent('input', { inputType, bubbles: true, composed: true }),
        );
      }
      return true;
    },
  };
}
