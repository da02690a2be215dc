import type { Effort, Figure } from '../measure.ts';
import { fieldCount, lead, leads, ratio, table, timing } from '../report/table.ts';
import { timeTyping, type Script, type Typist } from './typing.ts';

export const SIZES = [10, 100, 1000];

/** Keelform first, then its peers, and what they all type. */
export interface Lineup {
  readonly typists: readonly Typist[];
  readonly script: Script;
  /** Shown last, and no peer: the least that any library could do. */
  readonly floor?: Typist;
}

export interface Race {
  readonly table: string;
  readonly names: readonly string[];
  /** For each size, a figure for each name. */
  readonly columns: readonly (readonly Figure[])[];
  readonly leads: readonly number[];
}

/** Times a keystroke in forms of each size, for Keelform and its peers side by side. */
export async function race(effort: Effort, lineUp: (size: number) => Lineup): Promise<Race> {
  const sizes = effort.smoke ? SIZES.slice(0, 2) : SIZES;
  const columns: Figure[][] = [];
  const contests: Figure[][] = [];
  let names: string[] = [];
  for (const size of sizes) {
    const { typists, script, floor } = lineUp(size);
    const all = floor ? [...typists, floor] : typists;
    const figures = await timeTyping(all, script, effort);
    names = all.map(({ name }) => name);
    columns.push(figures);
    contests.push(figures.slice(0, typists.length));
  }
  const rows = names.map((name, row) => [
    name,
    ...columns.map((figures) => timing(figures[row] as Figure)),
  ]);
  rows.push(['Fastest peer ÷ Keelform', ...contests.map((figures) => ratio(leads(figures)))]);
  const head = ['', ...sizes.map(fieldCount)];
  return { table: table(head, rows), names, columns, leads: contests.map(lead) };
}
