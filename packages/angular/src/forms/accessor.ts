import type { ControlValueAccessor } from '@angular/forms';
import type { Cleanup, Field } from '@keelform/core';
import {
  componentValue,
  driveField,
  fieldHandlers,
  shownValue,
  type ValueMapping,
} from '@keelform/dom';

/** The component on an element, and the way to have Angular draw it again. */
export interface AccessorHost {
  readonly accessor: ControlValueAccessor;
  readonly element: Element;
  readonly refresh: () => void;
}

/** A date picker reports null for text that it cannot read. The schema must see that text. */
function unreadText(element: Element, reported: unknown): string | undefined {
  const { localName, value } = element as HTMLInputElement;
  return reported === null && localName === 'input' && value.trim() ? value : undefined;
}

const holdsFocus = (element: Element): boolean =>
  element.contains((element.getRootNode() as Partial<Document>).activeElement ?? null);

/** Has a `ControlValueAccessor` show and edit a field. */
export function connectAccessor<T>(
  { accessor, element, refresh }: AccessorHost,
  field: Field<T>,
  readMapping: () => ValueMapping<T, unknown>,
): Cleanup {
  const read = (): unknown => shownValue(field, readMapping());
  let shown = read();
  let disabled = false;
  let reporting = false;
  let unread: string | undefined;

  function write(): void {
    // The picker holds null already, so writing null would leave that text where it is.
    if (unread) (element as HTMLInputElement).value = '';
    unread = undefined;
    accessor.writeValue(componentValue(shown as T, readMapping()) ?? null);
    refresh();
  }

  function showDisabled(): void {
    if (disabled === field.getSnapshot().disabled) return;
    disabled = !disabled;
    accessor.setDisabledState?.(disabled);
    refresh();
  }

  const handlers = fieldHandlers<T, unknown>(field, {
    get empty() {
      return readMapping().empty ?? null;
    },
    get fromComponent() {
      return readMapping().fromComponent;
    },
  });

  function report(reported: unknown): void {
    unread = unreadText(element, reported);
    reporting = true;
    try {
      if (unread === undefined) handlers.onChange(reported);
      else field.input(unread as T);
    } finally {
      reporting = false;
    }
    shown = read();
    // Writing back anything but a cut or a transform would respell what the user is typing.
    const isText = typeof reported === 'string' && typeof shown === 'string';
    if (isText && reported !== shown && !readMapping().fromComponent) write();
  }

  write();
  showDisabled();
  accessor.registerOnChange(report);
  // A select says this as its list closes, though the user is still there.
  accessor.registerOnTouched(() => holdsFocus(element) || handlers.onBlur());

  const stopDriving = driveField(field);
  const { unsubscribe } = field.subscribe(() => {
    const before = shown;
    shown = read();
    if (!reporting && !Object.is(before, shown)) write();
    showDisabled();
  });
  return () => {
    unsubscribe();
    stopDriving();
    accessor.registerOnChange(() => undefined);
    accessor.registerOnTouched(() => undefined);
    if (disabled) accessor.setDisabledState?.(false);
  };
}
