import type { Cleanup, Field } from '@keelform/core';

const DESCRIBED_BY = 'aria-describedby';

/**
 * While the field shows errors, marks the control as invalid and as described by the error
 * element. Descriptions that the page gave the control stay.
 */
export function wireAria(
  element: Element,
  field: Field<unknown>,
  errorElement?: Element | string | null,
): Cleanup {
  let invalid: boolean | undefined;
  let added: string | undefined;
  let observer: MutationObserver | undefined;

  const set = (name: string, value: string): void => {
    if (!value) element.removeAttribute(name);
    else if (value !== element.getAttribute(name)) element.setAttribute(name, value);
  };

  const show = (next: boolean): void => {
    invalid = next;
    observer?.disconnect();
    set('aria-invalid', next ? 'true' : '');

    const named = errorElement ?? element.getAttribute('aria-errormessage') ?? '';
    const ids: string[] = element.getAttribute(DESCRIBED_BY)?.match(/\S+/g) ?? [];
    const kept = ids.filter((id) => id !== added);
    added = undefined;
    if (next && named) {
      const id =
        typeof named === 'string'
          ? named
          : (named.id ||= `error-${Math.random().toString(36).slice(2)}`);
      // First, so that a screen reader says what is wrong before it repeats the hint.
      if (!kept.includes(id)) kept.unshift((added = id));
    }
    set(DESCRIBED_BY, kept.join(' '));
    if (!next) return;
    // A framework may name the error element only once it shows it, or anew when a row moves.
    observer ??= new MutationObserver(() => show(true));
    observer.observe(element, { attributeFilter: [DESCRIBED_BY, 'aria-errormessage'] });
  };

  const update = (): void => {
    const next = field.getSnapshot().shownErrors.length > 0;
    if (next !== invalid) show(next);
  };
  update();
  const { unsubscribe } = field.subscribe(update);
  return () => {
    unsubscribe();
    show(false);
  };
}
