import type { ControlElement } from '../input/element.ts';
import { ownerOf } from '../input/owner.ts';

/** On a hidden input: the text that React last rendered. It outlasts a binding. */
const RENDERED = /* @__PURE__ */ Symbol.for('keelform.rendered');

type Hidden = ControlElement & { [RENDERED]?: string | undefined };

/** Call before a binding writes to the input. */
export function noteMarkup(input: Hidden): void {
  if (ownerOf(input) !== input.value) input[RENDERED] = input.value;
}

/**
 * A hidden input has no value but its markup, so every write to it looks like a widget's edit. But
 * React writes its props again on each render. This takes back the writes that only repeat the last
 * render's, and knows a render by the name being blank while it lasts.
 */
export function undoRepeats(input: Hidden, records: readonly MutationRecord[]): void {
  const writes = records.filter(({ attributeName }) => attributeName === 'value');
  const texts = [...writes.map(({ oldValue }) => oldValue ?? ''), input.value];
  /** What the input holds at the record being read, and what it would without the repeats. */
  let held = texts.shift();
  let meant = held;
  let beforeRender = held;
  for (const { attributeName, oldValue } of records) {
    if (attributeName === 'value') meant = held = texts.shift();
    else if (attributeName !== 'name') continue;
    else if (oldValue !== '') beforeRender = meant;
    else if (held === input[RENDERED]) meant = beforeRender;
    else input[RENDERED] = held;
  }
  if (meant !== held) input.value = meant ?? '';
}
