import { createTextField, type TextFieldOptions } from '@keelform/core';
import { bindInput, type BindInputOptions } from '@keelform/dom';
import { onTestFinished } from 'vitest';
import { fixture } from './fixture.ts';

/**
 * A focused control on a text field of its own. `marked` is the initial text, with `|` for the
 * caret or a pair of them around a selection.
 */
export function boundInput(
  marked: string,
  options: TextFieldOptions = {},
  html = '<input>',
  bindOptions?: BindInputOptions,
) {
  const root = fixture(`<div>${html}</div>`);
  const input = root.querySelector('input, textarea') as HTMLInputElement;
  const field = createTextField({ initial: marked.replaceAll('|', ''), ...options });
  const unbind = bindInput(input, field, bindOptions);
  onTestFinished(() => field.dispose());
  input.focus();
  const [start, last] = [marked.indexOf('|'), marked.lastIndexOf('|')];
  if (start >= 0) input.setSelectionRange(start, Math.max(start, last - 1));
  return { root, input, field, unbind };
}

/** The control's text, with its caret or selection marked as `boundInput` takes it. */
export function marked({ value, selectionStart, selectionEnd }: HTMLInputElement): string {
  const [start, end] = [selectionStart ?? 0, selectionEnd ?? 0];
  const selected = start === end ? '' : `${value.slice(start, end)}|`;
  return `${value.slice(0, start)}|${selected}${value.slice(end)}`;
}
