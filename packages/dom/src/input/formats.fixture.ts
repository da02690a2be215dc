import { createField, type Field, type Format } from '@keelform/core';
import * as v from 'valibot';
import { onTestFinished } from 'vitest';
import { fixture } from '../../../../tests/support/browser/index.ts';
import { componentProps, fieldHandlers, type FieldHandlers } from '../adapter/index.ts';
import { bindControl } from '../form/index.ts';
import { boundForm } from '../form/testing.ts';

type Binding = (
  format: Format<unknown>,
  initial?: unknown,
) => { input: HTMLInputElement; field: Field<unknown> };

/** Somewhere for Tab to go. */
const NEXT = '<button type="button"></button>';

export function lone(format: Format<unknown>, initial: unknown): ReturnType<Binding> {
  const input = fixture(`<div><input>${NEXT}</div>`).firstChild as HTMLInputElement;
  const field = createField({ format, initial });
  onTestFinished(() => field.dispose());
  return { input, field };
}

/** Makes the input a component that takes the field's props and reports bare values. */
export function asComponent(
  input: HTMLInputElement,
  field: Field<unknown>,
): FieldHandlers<unknown> {
  const handlers = fieldHandlers(field);
  const render = (): void => {
    const text = (componentProps(field, handlers).value ?? '') as string;
    if (input.value !== text) input.value = text;
  };
  // A framework renders once the handler has returned.
  field.subscribe(() => queueMicrotask(render));
  render();
  input.oninput = () => handlers.onChange(input.value);
  input.onfocus = handlers.onFocus;
  input.onblur = handlers.onBlur;
  return handlers;
}

/** Each way in which an input comes to show a formatted field. */
export const bindings: Record<string, Binding> = {
  bindForm(format, initial) {
    const { form, $ } = boundForm(`<input name="one">${NEXT}`, {
      schema: v.object({ one: v.optional(v.unknown()) }),
      fields: { one: { format } },
      initial: { one: initial },
    });
    return { input: $('input'), field: form.field('one') };
  },
  bindControl(format, initial) {
    const { input, field } = lone(format, initial);
    bindControl(input, field);
    return { input, field };
  },
  'the handlers of a component'(format, initial) {
    const { input, field } = lone(format, initial);
    asComponent(input, field);
    return { input, field };
  },
};

/** Fills an input as a script or autofill does. */
export function fill(input: HTMLInputElement, text: string): void {
  input.value = text;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}

/** An input's text, with `|` for the caret. */
export const shown = ({ value, selectionEnd }: HTMLInputElement): string =>
  `${value.slice(0, selectionEnd ?? 0)}|${value.slice(selectionEnd ?? 0)}`;
