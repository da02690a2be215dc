import type { Cleanup, Field } from '@keelform/core';
import { innerInput } from './custom.ts';
import { watchMarkup } from './markup.ts';

const INVALID = 'aria-invalid';
const DESCRIBED_BY = 'aria-describedby';
const ERROR_MESSAGE = 'aria-errormessage';

type ErrorElement = Element | string | null | undefined;

/** A screen reader reads the input in a shadow root, from where no id reaches the error. */
function markInnerInput(host: Element, errorId: string): Cleanup | undefined {
  const inner = innerInput(host);
  if (!inner) return undefined;
  const hints = inner.getAttribute(DESCRIBED_BY);
  const error = (host.getRootNode() as Partial<Document>).getElementById?.(errorId);
  inner.setAttribute(INVALID, 'true');
  if (error) inner.ariaDescribedByElements = [error, ...(inner.ariaDescribedByElements ?? [])];
  return () => {
    inner.removeAttribute(INVALID);
    if (hints) inner.setAttribute(DESCRIBED_BY, hints);
    else inner.removeAttribute(DESCRIBED_BY);
  };
}

/** Marks the element as invalid until the clean-up. Descriptions that the page gave it stay. */
function markInvalid(element: Element, errorElement: ErrorElement): Cleanup {
  let added: string | undefined;
  let unmarkInner: Cleanup | undefined;

  const set = (name: string, value: string): void => {
    if (!value) element.removeAttribute(name);
    else if (value !== element.getAttribute(name)) element.setAttribute(name, value);
  };
  const pageIds = (): string[] =>
    (element.getAttribute(DESCRIBED_BY)?.match(/\S+/g) ?? ([] as string[])).filter(
      (id) => id !== added,
    );

  const mark = (): void => {
    const ids = pageIds();
    const named = errorElement ?? element.getAttribute(ERROR_MESSAGE) ?? '';
    const id =
      typeof named === 'string'
        ? named
        : (named.id ||= `error-${Math.random().toString(36).slice(2)}`);
    added = id && !ids.includes(id) ? id : undefined;
    // First, so that a screen reader says what is wrong before it repeats the hint.
    if (added) ids.unshift(added);
    set(INVALID, 'true');
    set(DESCRIBED_BY, ids.join(' '));
    unmarkInner?.();
    unmarkInner = markInnerInput(element, id);
    observer.takeRecords();
  };
  // A framework may name the error element only once it shows it, or anew when a row moves.
  const observer = watchMarkup(element, [INVALID, DESCRIBED_BY, ERROR_MESSAGE], mark);
  mark();
  return () => {
    observer.disconnect();
    unmarkInner?.();
    set(INVALID, '');
    set(DESCRIBED_BY, pageIds().join(' '));
  };
}

/**
 * While the field shows errors, marks a control as invalid and as described by the error element.
 * `find` is asked each time, since a component may have rendered another control meanwhile.
 */
export function wireAria(
  find: () => Element,
  field: Field<unknown>,
  errorElement?: ErrorElement,
): Cleanup {
  let unmark: Cleanup | undefined;
  const update = (): void => {
    if (field.getSnapshot().shownErrors.length) unmark ??= markInvalid(find(), errorElement);
    else {
      unmark?.();
      unmark = undefined;
    }
  };
  update();
  const { unsubscribe } = field.subscribe(update);
  return () => {
    unsubscribe();
    unmark?.();
  };
}
