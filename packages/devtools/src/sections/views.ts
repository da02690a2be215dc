import type { Cleanup, Stack, StackEntry, View } from '@keelform/core';
import { isView } from '../kinds.ts';
import { startDrawing } from '../panel/drawing.ts';
import { badge, element } from '../panel/element.ts';
import { openCard } from '../panel/panel.ts';

type Member = View | Stack;

interface Branch {
  label: string;
  parent: Member | undefined;
}

interface Shown {
  readonly member: Member;
  readonly label: string;
}

// All views are in one card, since any of them may turn out to be another's parent.
const shown = /* @__PURE__ */ new Set<Shown>();
let tree: { readonly redraw: () => void; readonly close: Cleanup } | undefined;

/** A screen is whatever the app pushed. Only a name is taken from it. */
function labelOf({ screen, key, modal }: StackEntry<unknown>): string {
  const { title, name } = Object(screen) as { title?: unknown; name?: unknown };
  const text = [screen, title, name].find((each) => typeof each === 'string');
  return `${text ?? `Screen ${key}`}${modal ? ' (modal)' : ''}`;
}

/** The views that were given, the screens of the stacks, and the views above them all. */
function readTree(): Map<Member, Branch> {
  const branches = new Map<Member, Branch>();

  function addView(view: View | undefined): void {
    if (!view || branches.has(view)) return;
    addView(view.parent);
    branches.set(view, { label: 'View', parent: view.parent });
  }

  function addStack(stack: Stack, label: string): void {
    const { entries } = stack.getSnapshot();
    // A stack does not tell its parent, but its first screen has the same one.
    const parent = entries[0]?.view.parent;
    addView(parent);
    branches.set(stack, { label, parent });
    for (const entry of entries) {
      const above = entry.view.parent;
      branches.set(entry.view, { label: labelOf(entry), parent: above === parent ? stack : above });
    }
  }

  for (const { member, label } of shown) {
    if (!isView(member)) addStack(member, label);
    else {
      addView(member.parent);
      branches.set(member, { parent: member.parent, ...branches.get(member), label });
    }
  }
  return branches;
}

function drawBelow(parent: Member | undefined, branches: ReadonlyMap<Member, Branch>): Node[] {
  const items = [...branches]
    .filter(([, branch]) => branch.parent === parent)
    .map(([member, { label }]) => {
      const { phase } = member.getSnapshot();
      const line = element(
        'p',
        'line',
        element('span', '', label),
        badge(phase, phase === 'visible' ? 'lit' : ''),
      );
      return element('li', '', line, ...drawBelow(member, branches));
    });
  return items.length > 0 ? [element('ul', '', ...items)] : [];
}

function openTree(): NonNullable<typeof tree> {
  const { card, release } = openCard('Views');
  const root = element('div', 'views');
  const remove = card.add(root);
  const { request, stop } = startDrawing(() => {
    const branches = readTree();
    root.replaceChildren(...drawBelow(undefined, branches));
    return [...branches.keys()];
  });
  return {
    redraw: request,
    close() {
      stop();
      remove();
      release();
    },
  };
}

/** Puts a view, or a stack with its screens, in the tree of views. */
export function showInViewTree(member: Member, label: string): Cleanup {
  const entry = { member, label };
  shown.add(entry);
  (tree ??= openTree()).redraw();
  return () => {
    shown.delete(entry);
    if (shown.size > 0) return tree?.redraw();
    tree?.close();
    tree = undefined;
  };
}
