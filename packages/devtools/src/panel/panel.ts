import type { Cleanup } from '@keelform/core';
import { Charts } from './charts.ts';
import { element } from './element.ts';
import { createHost, type Host } from './host.ts';

/** The part of the panel that has one label. */
export interface Card {
  readonly charts: Charts;
  /** Adds a part below the others, and returns what removes it. */
  readonly add: (part: HTMLElement) => Cleanup;
}

interface OpenCard extends Card {
  readonly element: HTMLElement;
  users: number;
}

// A page has one panel, which is there for as long as it has a card.
const cards = /* @__PURE__ */ new Map<string, OpenCard>();
let host: Host | undefined;
let container: Element | undefined;

export const hasPage = (): boolean => typeof document !== 'undefined';

function place(): void {
  if (cards.size > 0) (host ??= createHost()).show(container);
  else host?.hide();
}

/**
 * Puts the panel in `parent`, in the flow of the page, until the returned function is called.
 * Without this it floats in a corner.
 */
export function mountDevtools(parent: Element): Cleanup {
  if (!hasPage()) return () => undefined;
  if (!(parent instanceof Element)) throw new TypeError('mountDevtools takes an element.');
  container = parent;
  place();
  return () => {
    if (container !== parent) return;
    container = undefined;
    place();
  };
}

function createCard(label: string): OpenCard {
  const charts = new Charts();
  const root = element('div', 'card', element('h3', '', label), charts.element);
  root.dataset.card = label;
  return {
    element: root,
    charts,
    users: 0,
    add(part) {
      root.append(part);
      return () => part.remove();
    },
  };
}

/** The card with this label. It goes when all who opened it have released it. */
export function openCard(label: string): { card: Card; release: Cleanup } {
  const card = cards.get(label) ?? createCard(label);
  if (card.users++ === 0) {
    cards.set(label, card);
    (host ??= createHost()).cards.append(card.element);
  }
  place();
  return {
    card,
    release() {
      if (--card.users > 0) return;
      cards.delete(label);
      card.element.remove();
      place();
    },
  };
}

/** `name`, with a number if a card has it. */
export function unusedLabel(name: string): string {
  let label = name;
  for (let count = 2; cards.has(label); count++) label = `${name} ${count}`;
  return label;
}
