import type { Cleanup, Field, Store } from '@keelform/core';
import { isField } from '../kinds.ts';
import { startDrawing } from '../panel/drawing.ts';
import { element } from '../panel/element.ts';
import type { Card } from '../panel/panel.ts';
import { print } from '../print.ts';
import { MASK, masking, soundsSecret } from '../secrets.ts';

type Snapshot = Readonly<Record<string, unknown>>;

const FIELD_KEYS = ['value', 'errors', 'valid', 'dirty', 'touched', 'focused', 'checking'];
const SECRECY_POLL = 100;
const STATE_KEYS = ['status', 'phase', 'current'];

export function drawPairs(list: HTMLElement, pairs: readonly (readonly [string, string])[]): void {
  list.replaceChildren(
    ...pairs.flatMap(([key, text]) => [element('dt', '', key), element('dd', 'value', text)]),
  );
}

/** A draft's or a widget's snapshot can hold anyone's text, so only states and counts are listed. */
const harmlessKeys = (snapshot: Snapshot): string[] =>
  Object.keys(snapshot).filter(
    (key) => STATE_KEYS.includes(key) || ['boolean', 'number'].includes(typeof snapshot[key]),
  );

/** A secret's flags and messages show. Its text, and the numbers that give its length, do not. */
function printOfSecret(field: Field<unknown>, key: string, value: unknown): string {
  if (key === 'errors' || key === 'shownErrors') {
    return print((value as string[]).map(masking([field.getSnapshot().value])));
  }
  return key !== 'value' && typeof value === 'boolean' ? print(value) : MASK;
}

function printer(store: Store<unknown>): (key: string, value: unknown) => string {
  if (isField(store) && (store.secret || soundsSecret(store.path ?? ''))) {
    return (key, value) => printOfSecret(store, key, value);
  }
  // An object's field has its members' values, and does not say which of them are secret.
  const isInForm = isField(store) && store.path !== undefined;
  return (key, value) => (isInForm && key === 'value' ? print(value, 0) : print(value));
}

/** A field's snapshot does not say whether it is secret, so its listeners never hear of this. */
function onTurningSecret(field: Field<unknown>, listener: () => void): Cleanup {
  const stop = (): void => clearInterval(timer);
  const timer = setInterval(() => {
    if (!field.secret) return;
    stop();
    listener();
  }, SECRECY_POLL);
  return stop;
}

/** Lists the snapshot of a field, or of any store that has no section of its own. */
export function showSnapshot(card: Card, store: Store<unknown>, keys?: readonly string[]): Cleanup {
  const list = element('dl', 'snapshot');
  const remove = card.add(list);
  const { request, stop } = startDrawing(() => {
    const snapshot = Object(store.getSnapshot()) as Snapshot;
    const printOf = printer(store);
    const shown = keys ?? (isField(store) ? FIELD_KEYS : harmlessKeys(snapshot));
    drawPairs(
      list,
      shown.map((key) => [key, printOf(key, snapshot[key])]),
    );
    return [store];
  });
  const unwatch = isField(store) ? onTurningSecret(store, request) : undefined;
  return () => {
    unwatch?.();
    stop();
    remove();
  };
}
