import type { Cleanup, Store } from '@keelform/core';
import { isForm, isStack, isStore, isView, nameOf } from './kinds.ts';
import { hasPage, openCard, unusedLabel } from './panel/panel.ts';
import { showForm } from './sections/form.ts';
import { showSnapshot } from './sections/snapshot.ts';
import { showInViewTree } from './sections/views.ts';

/** The options of {@link devtools}. */
export interface DevtoolsOptions<Snapshot> {
  /** The title of its card, or its name in the tree of views. Equal labels share a card. */
  readonly label?: string | undefined;
  /** The properties of the snapshot to list, in place of the usual ones. */
  readonly keys?: readonly (keyof Snapshot & string)[] | undefined;
}

function show(store: Store<unknown>, label?: string, keys?: readonly string[]): Cleanup {
  if (isView(store) || isStack(store)) return showInViewTree(store, label ?? nameOf(store));
  const { card, release } = openCard(label ?? unusedLabel(nameOf(store)));
  const hide = isForm(store) ? showForm(card, store, keys) : showSnapshot(card, store, keys);
  return () => {
    hide();
    release();
  };
}

/**
 * Shows a form, field, view, stack or other store in a panel on the page, until it ends or the
 * returned function is called. On a server it does nothing.
 *
 * @example
 * devtools(form, { label: 'Sign up' });
 */
export function devtools<Snapshot>(
  store: Store<Snapshot>,
  options: DevtoolsOptions<Snapshot> = {},
): Cleanup {
  if (!isStore(store)) {
    throw new TypeError('devtools takes a form, field, view or other store, as in devtools(form).');
  }
  if (!hasPage()) return () => undefined;

  let hide: Cleanup | undefined = show(store, options.label, options.keys);
  function end(): void {
    hide?.();
    hide = undefined;
  }
  const { unsubscribe } = store.subscribe(() => undefined, end);
  return () => {
    unsubscribe();
    end();
  };
}
