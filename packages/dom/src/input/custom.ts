/** What a custom element may have of a control's properties. Only its class can tell which. */
export interface CustomControl extends HTMLElement {
  value?: unknown;
  checked?: unknown;
  /** What some switches call `checked`. */
  selected?: unknown;
  readonly type?: unknown;
  readonly multiple?: unknown;
  readonly defaultValue?: unknown;
  /** Lit's promise of the next render. */
  readonly updateComplete?: Promise<unknown>;
}

export const isCustom = (element: Element): boolean => element.localName.includes('-');

export const isFormAssociated = (element: Element): boolean =>
  !!(element.constructor as { formAssociated?: boolean }).formAssociated;

/** The property in which a checkbox, switch or radio button has its state. */
export const checkedKey = (element: Element): 'checked' | 'selected' =>
  'checked' in element ? 'checked' : 'selected';

/** A control's `type`, or for a custom element that of the native control which it is most like. */
export function typeOf(element: Element): string {
  const control = element as CustomControl;
  const { type, localName } = control;
  if (!isCustom(element)) return typeof type === 'string' ? type : '';
  if (control.multiple) return 'select-multiple';
  if (type && typeof type === 'string') return type;
  if (typeof control[checkedKey(element)] === 'boolean') {
    return localName.includes('radio') ? 'radio' : 'checkbox';
  }
  return Array.isArray(control.value) ? 'select-multiple' : 'text';
}

/** A custom element need not have a `name` property, and may never write it to the attribute. */
export function nameOf(element: Element): string {
  const { name } = element as { name?: unknown };
  return element.getAttribute('name') ?? (typeof name === 'string' ? name : '');
}

/** Nor need it have a `form` property. */
export function formOf(element: Element): Element | null | undefined {
  if (!isCustom(element)) return (element as HTMLInputElement).form;
  const id = element.getAttribute('form');
  if (!id) return element.closest('form');
  return (element.getRootNode() as Partial<Document>).getElementById?.(id);
}

/** The input in which a custom element takes its text, if that can be seen from outside. */
export const innerInput = (element: Element): HTMLInputElement | null | undefined =>
  element.shadowRoot?.querySelector('textarea,input:not([aria-hidden=true],[type=hidden])');
