/** The element with this id. A demo that names a missing one fails at once, and says which. */
export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  const element = document.getElementById(id);
  if (!element) throw new Error(`This page has no element with the id "${id}".`);
  return element as T;
}

/** Makes an element. Strings among the children become text, never markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

const LOG_LINES = 50;

/** Adds a line to a `.log` list, and keeps the newest in sight. */
export function log(list: HTMLElement, text: string): void {
  list.append(element('li', '', text));
  if (list.childElementCount > LOG_LINES) list.firstElementChild?.remove();
  list.scrollTop = list.scrollHeight;
}
