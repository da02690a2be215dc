import { accessForm } from '../form/access.ts';
import type { AnyForm } from '../form/form.ts';
import type { List } from '../form/list.ts';
import { keptPart, placeAt } from './kept-values.ts';
import { listAt, type Patch } from './recorder.ts';

/** The patch that takes `patch` back. */
export function inverse({ path, before, after, origins }: Patch): Patch {
  const indexes = new Map(origins?.map((origin, index) => [origin, index]));
  const back = origins && (before as unknown[]).map((_, origin) => indexes.get(origin) ?? -1);
  return { path, before: after, after: before, origins: back };
}

export function applyPatch(form: AnyForm, { path, before, after, origins }: Patch): void {
  const access = accessForm(form);
  const list = origins && listAt(form, path);
  // The rows themselves are moved, so that their secrets, errors and focus go with them.
  if (list) arrange(list, (before as unknown[]).length, origins);
  access.replace(path, keptPart(placeAt(access.outline, path), after, access.read(path)));
}

/** Gives a list of `length` rows the order `wanted`, in which -1 is a new row. */
function arrange(list: List<unknown>, length: number, wanted: readonly number[]): void {
  const staying = new Set(wanted);
  const rows = Array.from({ length }, (_, index) => index);
  for (const index of rows.toReversed()) if (!staying.has(index)) list.remove(index);

  const current = rows.filter((index) => staying.has(index));
  const order = wanted.filter((origin) => origin >= 0);
  const move = (from: number, to: number): void => {
    list.move(from, to);
    current.splice(to, 0, ...current.splice(from, 1));
  };
  order.forEach((origin, index) => {
    if (current[index] === origin) return;
    // A row that has gone far down is moved once, and not passed by each of the others.
    if (current[index + 1] === origin) move(index, order.indexOf(current[index] as number));
    else move(current.indexOf(origin), index);
  });
  wanted.forEach((origin, index) => {
    if (origin < 0) list.insert(index);
  });
}
