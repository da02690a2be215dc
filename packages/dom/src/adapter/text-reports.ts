import type { Cleanup, TextField } from '@keelform/core';
import { COMPOSED, type InputElement } from '../input/element.ts';
import { fillHint, isFill } from '../input/formatted.ts';
import { isSecretControl } from '../input/secret.ts';
import { eventBehind, inputHolding } from './change-source.ts';
import { awaitComposition } from './composition.ts';
import { correct, keepSelection } from './correct.ts';
import { watchFormattedInput, type FormattedInput, type InputEdit } from './formatted-input.ts';

/** Takes what a component reports of a field that has a text. */
export interface TextReports {
  readonly edit: (change: unknown, text: string) => void;
  readonly enter: () => void;
  readonly leave: () => void;
  /** The input inside the component, while it is watched for a format. */
  readonly element: () => InputElement | undefined;
}

const caretIn = (element?: InputElement): number | undefined => element?.selectionEnd ?? undefined;

/** Turns a component's reports into edits of the field, and corrects the input inside it. */
export function textReports(field: TextField): TextReports {
  const shown = (): string => field.getSnapshot().text;
  let watched: FormattedInput | undefined;
  /** The last edit in the watched input, until the component reports it. */
  let unreported: InputEdit | undefined;
  let stopAwaiting: Cleanup | undefined;

  function onEdit(edit: InputEdit): void {
    // Vue's `v-model` follows a composition with an `input` event of its own.
    if (!edit.inputType && edit.text === unreported?.text) return;
    unreported = edit.text === shown() ? undefined : edit;
  }

  function watch(element: InputElement | undefined): void {
    if (!field.format || element === watched?.element) return;
    watched?.release();
    watched =
      element && watchFormattedInput(element, field, { onEdit, onGone: () => watch(undefined) });
  }

  /** Runs an edit that made `text`, and notes what became of it for undo. */
  function apply({ text, inputType, isComposing }: InputEdit, run: () => void): void {
    if (watched) watched.asEdit(run);
    else run();
    const unfitted = field.getSnapshot().overflowed ? text : undefined;
    if (!isComposing) watched?.history.record(inputType, shown(), unfitted);
  }

  /** Ends any composition, and shows in `element` what the field has made of it. */
  function endComposition(element?: InputElement): void {
    stopAwaiting?.();
    stopAwaiting = undefined;
    if (!element && !field.getSnapshot().composing) return;
    const text = shown();
    apply({ text, inputType: COMPOSED }, () => {
      const result = field.endComposition(text === element?.value ? caretIn(element) : undefined);
      if (element) correct(element, result);
    });
  }

  function startComposition(element: InputElement): void {
    stopAwaiting?.();
    field.startComposition();
    stopAwaiting = awaitComposition(element, field, {
      onEnd: () => endComposition(element),
      onWrite: () => endComposition(),
    });
  }

  /** Whether a text that no watched edit accounts for was put there whole. */
  function wasFilled(text: string, event?: Partial<InputEvent>, element?: InputElement): boolean {
    if (typeof document === 'undefined') return false;
    if (element && event?.target === element && /^(input|change)$/.test(event.type ?? '')) {
      return isFill(event.inputType);
    }
    // A keypad of buttons reports during their clicks.
    if (event && 'view' in event) return false;
    // A component that does not report its focus may be late with a key that nothing has seen.
    return !!watched || !(inputHolding(text) ?? inputHolding(shown()));
  }

  function editBehind(
    text: string,
    event?: Partial<InputEvent>,
    element?: InputElement,
  ): InputEdit {
    const seen = unreported;
    // With no element that holds the text, the user may have typed on since.
    if (element || seen?.text === text) unreported = undefined;
    if (seen && (!element || seen.text === text)) return { ...seen, text };
    if (field.format && wasFilled(text, event, element))
      return { text, hint: fillHint(field, text) };
    return { text, inputType: event?.inputType, isComposing: event?.isComposing };
  }

  return {
    edit(change, text) {
      const event = eventBehind(change);
      const element = inputHolding(text, change, event);
      const edit = editBehind(text, event, element);
      if (!element) endComposition();
      else {
        watch(element);
        if (isSecretControl(element)) field.markSecret();
        if (edit.isComposing && !field.getSnapshot().composing) startComposition(element);
      }
      apply(edit, () => {
        const result = field.inputText(text, caretIn(element), edit.hint);
        if (element) correct(element, result);
      });
      // Without a format, a caret that moves during the render is the app's own doing.
      if (field.format && element && event?.type === 'input' && element.value !== text) {
        keepSelection(element, event);
      }
    },
    enter: () => watch(inputHolding(shown())),
    leave() {
      endComposition();
      watch(undefined);
    },
    element: () => watched?.element,
  };
}
