import { keelform, peers, zodPeers } from '../contenders/index.ts';
import type { Effort, Figure } from '../measure.ts';
import { barChart } from '../report/chart.ts';
import { fieldCount, lead, table, times, timing, type Section } from '../report/table.ts';
import type { Contender, Workload } from '../workload.ts';
import { timeTyping } from './typing.ts';

const SIZES = [10, 100, 1000];

interface Race {
  readonly table: string;
  readonly names: readonly string[];
  /** For each size, a figure for each contender. */
  readonly columns: readonly (readonly Figure[])[];
  readonly leads: readonly number[];
}

async function race(
  kind: Omit<Workload, 'size'>,
  others: readonly Contender[],
  effort: Effort,
): Promise<Race> {
  const contenders = [keelform, ...others];
  const sizes = effort.smoke ? SIZES.slice(0, 2) : SIZES;
  const columns: Figure[][] = [];
  for (const size of sizes) {
    const workload = { ...kind, size };
    const typists = contenders.map(({ name, prepare }) => ({ name, ...prepare(workload)() }));
    columns.push(await timeTyping(typists, workload, effort));
  }
  const names = contenders.map(({ name }) => name);
  const leads = columns.map(lead);
  const rows = names.map((name, row) => [
    name,
    ...columns.map((figures) => timing(figures[row] as Figure)),
  ]);
  rows.push(['Fastest peer ÷ Keelform', ...leads.map(times)]);
  return { table: table(['', ...sizes.map(fieldCount)], rows), names, columns, leads };
}

export async function keystroke(effort: Effort): Promise<Section> {
  const { table, names, columns, leads } = await race({}, peers, effort);
  const groups = columns.map((figures, column) => ({
    title: fieldCount(SIZES[column] ?? 0),
    bars: figures.map(({ median }, row) => ({ name: names[row] ?? '', microseconds: median })),
  }));
  const verdict = {
    work: 'A keystroke in 10 / 100 / 1,000 fields',
    target: '4 / 8 / 50× the fastest peer',
    measured: leads.map(times).join(' / '),
    met: [4, 8, 50].every((least, column) => (leads[column] ?? 0) >= least),
  };
  const chart = barChart(
    'One keystroke in a password field (log scale; shorter is faster)',
    groups,
  );
  return { table, chart, verdicts: [verdict] };
}

export async function confirmation(effort: Effort): Promise<Section> {
  const { table, leads } = await race({ confirm: true }, peers, effort);
  const verdict = {
    work: 'The same with a confirmation field',
    target: 'ahead of every peer',
    measured: leads.map(times).join(' / '),
    met: leads.every((ratio) => ratio > 1),
  };
  return { table, verdicts: [verdict] };
}

export async function check(effort: Effort): Promise<Section> {
  return { table: (await race({ check: true }, peers, effort)).table, verdicts: [] };
}

export async function zod(effort: Effort): Promise<Section> {
  return { table: (await race({ zod: true }, zodPeers, effort)).table, verdicts: [] };
}
