/** The focused element of the page, even inside a shadow root. */
export function focusedElement(): Element | null | undefined {
  let element = typeof document === 'undefined' ? undefined : document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/**
 * Notes the focused element, for an adapter whose framework drops the focus when it moves a row.
 * Call it when a list changes, and call what it returns once the framework has rendered. That
 * gives the focus back, unless the element has gone or another has taken it.
 */
export function rememberFocus(): () => void {
  const element = focusedElement() as HTMLElement | null | undefined;
  return () => {
    if (element?.isConnected && focusedElement() === document.body) {
      element.focus({ preventScroll: true });
    }
  };
}
