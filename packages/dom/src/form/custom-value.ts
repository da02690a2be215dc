import { coordinate, type Control, type Field, type StoreOptions } from '@keelform/core';
import { innerInput, type CustomControl } from '../input/custom.ts';
import { listen, type Connection, type ControlElement } from '../input/element.ts';
import { shownValue } from '../input/formatted.ts';
import { claim, isCoordinated, OWN_CONTROL, ownerOf } from '../input/owner.ts';
import { writeText } from '../input/selection.ts';
import { keepingUnseen } from '../input/unseen.ts';
import type { ControlCodec } from './codec.ts';

/** Keeps the `value` of a custom element and a field in step. */
export function connectCustomValue(
  element: CustomControl,
  field: Field<unknown>,
  { parse, format, many }: ControlCodec,
  options: StoreOptions,
  onEdited?: () => void,
): Connection {
  const current = (): unknown => shownValue(field);
  const listOf = (value: unknown): unknown[] => [value ?? []].flat();
  const isObject = (value: unknown): boolean => typeof value === 'object' && !!value;

  /** Most take text, as an input does. A slider takes a number, and a picker may take a date. */
  const takesText = typeof (element.value ?? '') === 'string' || many;
  const toItem = (value: unknown): unknown => {
    const hasText = !isObject(value) || value instanceof Date;
    return takesText && hasText ? format(value) : value;
  };
  const fromItem = (item: unknown): unknown => (isObject(item) ? item : parse(format(item)));
  const toElement = (value: unknown): unknown => (many ? listOf(value).map(toItem) : toItem(value));
  /** A text that is the same for all values that look the same. */
  const lookOf = (shown: unknown): unknown =>
    many
      ? JSON.stringify(listOf(shown).map(format).sort())
      : isObject(shown)
        ? shown
        : format(shown);

  const unseen = keepingUnseen(field);
  function read(): unknown {
    const shown = element.value;
    if (field.format) return format(shown);
    if (lookOf(shown) === lookOf(toElement(current()))) return unseen.note(lookOf(shown));
    return unseen.recall(lookOf(shown), () =>
      many ? listOf(shown).map(fromItem) : fromItem(shown),
    );
  }

  /** The inner input, while it holds the element's value itself and not a label for it. */
  const editor = (): HTMLInputElement | undefined => {
    const inner = innerInput(element);
    return inner && !inner.readOnly && inner.value === element.value ? inner : undefined;
  };

  function write(value: unknown, caret?: number): void {
    if (isCoordinated(field)) return;
    const inner = editor();
    // The element renders later, and would neither keep the caret nor undo a refused edit.
    if (inner) writeText(inner, format(value), caret);
    element.value = toElement(value);
  }

  let composing = false;
  let resetting = false;
  let notify: (() => void) | undefined;

  function repair(): void {
    if (notify && !composing && read() !== current()) write(current());
  }
  function edit(event?: Event): void {
    // The program has connected the element itself, and may convert its value.
    if (isCoordinated(field)) return;
    // Some elements announce their reset as if the user had made it.
    if (resetting && !event?.isTrusted) {
      repair();
      return;
    }
    const before = current();
    notify?.();
    if (!Object.is(before, current())) onEdited?.();
  }
  const compose = (event: Event): void => {
    composing = event.type === 'compositionstart';
    edit(event);
  };

  const preset = element.defaultValue ?? element.getAttribute('value') ?? '';
  const typed =
    ownerOf(element) === undefined &&
    /text|email|password|search|tel|url|number/.test(editor()?.type ?? '');
  if (typed && !isCoordinated(field) && element.value && element.value !== preset)
    field.input(read());
  const release = claim(element as ControlElement, field);

  const control: Control<unknown> & { [OWN_CONTROL]: true } = {
    [OWN_CONTROL]: true,
    read,
    write,
    caret: () => editor()?.selectionEnd ?? undefined,
    composing: () => composing,
    listen(onEdit) {
      notify = onEdit;
      // Not in the capture phase: the element learns of an edit from a listener in its shadow root.
      return listen(
        element,
        { input: edit, change: edit, compositionstart: compose, compositionend: compose },
        false,
      );
    },
  };
  const detach = coordinate(field, control, options);
  // Before its first render, a select may have no options to choose from.
  void element.updateComplete?.then(repair);

  return {
    sync: edit,
    pin() {
      resetting = true;
      queueMicrotask(repair);
      requestAnimationFrame(() => {
        repair();
        resetting = false;
      });
    },
    disconnect() {
      notify = undefined;
      detach();
      release();
    },
  };
}
