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
  /** Notes the text that an edit of this `inputType` has left, after any correction. */
  record(inputType?: string, text?: string): void;
  /** Notes a write. The program's, unlike a correction, starts the history afresh. */
  wrote(correction: boolean, harmless: boolean): void;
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
  const capture = (): Step => [element.value, selectionOf(element)];
  let present = capture();
  let past: Step[] = [];
  let future: Step[] = [];
  let native = true;
  /** The `inputType` of the run of typing or deleting that the next edit may join. */
  let run: string | undefined;

  return {
    begin() {
      const selection = selectionOf(element);
      if (selection[0] !== present[1][0] || selection[1] !== present[1][1]) run = undefined;
      present = [present[0], selection];
    },
    hint() {
      const [start, end] = present[1];
      return start === null || end === null ? undefined : { start, end };
    },
    record(inputType = '', now = element.value) {
      const [text, selection] = present;
      if (now === text) {
        // An edit that was refused gives back the selection that it replaced.
        if (/^insert/.test(inputType) && selection[0] !== selection[1]) select(element, selection);
        return;
      }
      if (inputType !== run && past.push(present) > MOST_STEPS) past.shift();
      run = /^(insertText|deleteContent)/.test(inputType) ? inputType : undefined;
      present = [now, selectionOf(element)];
      future = [];
    },
    wrote(correction, harmless) {
      native &&= harmless;
      if (!correction) [present, past, future, run] = [capture(), [], [], undefined];
    },
    answer(event) {
      const inputType = native ? undefined : inputTypeOf(event);
      if (!inputType?.startsWith('history') || element.readOnly) return false;
      event.preventDefault();
      const [from, to] = inputType === 'historyUndo' ? [past, future] : [future, past];
      const step = from.pop();
      if (step) to.push(present);
      present = step ?? present;
      run = undefined;
      if (element.value !== present[0]) {
        element.value = present[0];
        select(element, present[1]);
        element.dispatchEvent(
          new InputEvent('input', { inputType, bubbles: true, composed: true }),
        );
      }
      return true;
    },
  };
}
