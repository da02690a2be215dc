/** The text of a label, without that of the controls and the error inside it. */
function textOf(label: Element | null | undefined, control: Element): string {
  if (!label) return '';
  const copy = label.cloneNode(true) as Element;
  const errorId = control.getAttribute('aria-errormessage');
  for (const inner of copy.querySelectorAll('*')) {
    const apart = inner.matches(
      'select,textarea,button,[aria-hidden=true],[role=alert],[aria-live]',
    );
    if (apart || inner.id === errorId) inner.remove();
  }
  return copy.textContent.replace(/\s+/g, ' ').trim();
}

function ownLabel(element: Element): string {
  const root = element.getRootNode() as Partial<Document>;
  const ids: string[] = element.getAttribute('aria-labelledby')?.match(/\S+/g) ?? [];
  // A select names itself, or its value, after its label.
  const labelledBy = ids
    .map((id) => root.getElementById?.(id))
    .filter((label) => !element.contains(label ?? null))
    .map((label) => textOf(label, element));
  const { labels, label } = element as { labels?: NodeListOf<Element> | null; label?: unknown };
  return (
    labelledBy.join(' ').trim() ||
    element.getAttribute('aria-label') ||
    textOf(
      labels?.[0] ?? element.querySelector(':scope > legend,:scope > [slot=label]'),
      element,
    ) ||
    (typeof label === 'string' ? label : '')
  );
}

/** What the page calls a control, or with `asGroup` the group that it is in. It may be nothing. */
export function labelOf(element: Element, asGroup: boolean): string {
  const group =
    asGroup && element.parentElement?.closest('fieldset,[role=radiogroup],[role=group]');
  return (group && ownLabel(group)) || ownLabel(element);
}
