import type { ControlValueAccessor } from '@angular/forms';
import type { Cleanup, Field } from '@keelform/core';
import { componentValue, driveField, fieldHandlers, type ValueMapping } from '@keelform/dom';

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
  let last = field.getSnapshot();
  let disabled = false;
  let reporting = false;
  let unread: string | undefined;

  function write(): void {
    // The picker holds null already, so writing null would leave that text where it is.
    if (unread) (element as HTMLInputElement).value = '';
    unread = undefined;
    accessor.writeValue(componentValue(last.value, readMapping()) ?? null);
    refresh();
  }

  function showDisabled(): void {
    if (disabled === last.disabled) return;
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
    last = field.getSnapshot();
    // Writing back anything but a cut or a transform would respell what the user is typing.
    const isText = typeof reported === 'string' && typeof last.value === 'string';
    if (isText && reported !== last.value && !readMapping().fromComponent) write();
  }

  write();
  showDisabled();
  accessor.registerOnChange(report);
  // A select says this as its list closes, though the user is still there.
  accessor.registerOnTouched(() => holdsFocus(element) || handlers.onBlur());

  const stopDriving = driveField(field);
  const { unsubscribe } = field.subscribe(() => {
    const before = last;
    last = field.getSnapshot();
    if (!reporting && !Object.is(before.value, last.value)) write();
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
