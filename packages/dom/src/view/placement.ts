/** `element` and what contains it as it is drawn, innermost first: through slots and shadow roots. */
export function chainOf(element: Element): Node[] {
  const chain: Node[] = [];
  for (let node: Node | null | undefined = element; node;) {
    chain.push(node);
    const { assignedSlot, parentNode } = node as Element;
    node = assignedSlot ?? parentNode ?? (isShadowRoot(node) ? node.host : undefined);
  }
  return chain;
}

export function isElement(node: unknown): node is Element {
  return (node as Node | null | undefined)?.nodeType === 1;
}

function isShadowRoot(node: Node): node is ShadowRoot {
  return node.nodeType === 11 && 'host' in node;
}

export function isDialog(node: unknown): node is HTMLDialogElement {
  return isElement(node) && node.localName === 'dialog';
}

function displayOf(element: Element): string {
  return getComputedStyle(element).display;
}

/** The element that stands for the first of `chain` on screen: `display: contents` has no box. */
export function boxOf(chain: readonly Node[]): Element | undefined {
  return chain.filter(isElement).find((element) => displayOf(element) !== 'contents');
}

/** Whether the first of `chain`, whose box is `box`, is drawn. Being scrolled away is not hiding. */
export function isDrawn(chain: readonly Node[], box: Element | undefined): boolean {
  const elements = chain.filter(isElement);
  if (!box || elements.some((element) => element.hasAttribute('hidden'))) return false;
  // Safari has `checkVisibility` from 17.4, and simulated DOMs have none.
  const verdict = (box as Partial<Element>).checkVisibility?.();
  return verdict ?? elements.every((element) => displayOf(element) !== 'none');
}

/** Changes when `element` itself starts or stops hiding what it contains. */
export function stateOf(element: Element): string {
  return [displayOf(element), element.hasAttribute('hidden'), element.hasAttribute('open')].join();
}
