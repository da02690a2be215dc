import { figureOf, type Figure } from '../measure.ts';

/** One of the project's targets, beside what this run measured. */
export interface Verdict {
  readonly work: string;
  readonly target: string;
  readonly measured: string;
  readonly met: boolean;
}

/** What a suite found. */
export interface Section {
  readonly table: string;
  readonly verdicts: readonly Verdict[];
  /** An SVG picture of the table. */
  readonly chart?: string;
}

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = head.map((_, column) => (column ? '---:' : '---'));
  // A screen reader needs a heading for each column.
  const named = head.map((name, column) => name || (column ? 'Result' : 'What'));
  const all = [named, rule, ...rows];
  const widths = head.map((_, column) => Math.max(...all.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    column ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[0] ?? 0);
  return all.map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

/** A number to three significant digits, or two if it is below ten. */
export function round(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: value < 10 ? 2 : 3 });
}

export function duration(microseconds: number): string {
  return microseconds < 1000 ? `${round(microseconds)} µs` : `${round(microseconds / 1000)} ms`;
}

/** A median and, if there are several processes, their range. */
function withRange({ median, runs }: Figure, write: (value: number) => string, unit = 1): string {
  const [low, high] = [Math.min(...runs), Math.max(...runs)].map((one) => round(one / unit));
  return runs.length > 1 ? `${write(median)} (${low}–${high})` : write(median);
}

export const timing = (figure: Figure): string =>
  withRange(figure, duration, figure.median < 1000 ? 1 : 1000);

export const times = (ratio: number): string => `${round(ratio)}×`;

export const fieldCount = (size: number): string => `${size.toLocaleString('en')} fields`;

export const ratio = (figure: Figure): string => withRange(figure, times);

/** How many times the first figure goes into the best of the others, in each process. */
export function leads([ours, ...others]: readonly Figure[]): Figure {
  const best = (run: number): number => Math.min(...others.map(({ runs }) => runs[run] ?? NaN));
  return figureOf(ours?.runs.map((time, run) => best(run) / time) ?? []);
}

export const lead = (figures: readonly Figure[]): number => leads(figures).median;
