import type { Figure } from '../measure.ts';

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
  const all = [head, rule, ...rows];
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

export function timing({ median, spread }: Figure): string {
  return `${duration(median)} ±${Math.round(spread * 100)}%`;
}

export const times = (ratio: number): string => `${round(ratio)}×`;

export const fieldCount = (size: number): string => `${size.toLocaleString('en')} fields`;

/** How many times the first figure goes into the best of the others. */
export function lead([ours, ...others]: readonly Figure[]): number {
  return Math.min(...others.map(({ median }) => median)) / (ours?.median ?? NaN);
}
