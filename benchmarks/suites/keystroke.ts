import { keelform, peers, zodPeers } from '../contenders/index.ts';
import type { Effort } from '../measure.ts';
import { times, type Section } from '../report/table.ts';
import type { Contender, Workload } from '../workload.ts';
import { race, type Race } from './race.ts';
import { passwordScript } from './typing.ts';

function passwordRace(
  kind: Omit<Workload, 'size'>,
  others: readonly Contender[],
  effort: Effort,
): Promise<Race> {
  return race(effort, (size) => {
    const workload = { ...kind, size };
    const typists = [keelform, ...others].map(({ name, prepare }) => ({
      name,
      ...prepare(workload)(),
    }));
    return { typists, script: passwordScript(workload) };
  });
}

export async function keystroke(effort: Effort): Promise<Section> {
  const { table, leads } = await passwordRace({}, peers, effort);
  const verdict = {
    work: 'A password with fixed messages, in 10 / 100 / 1,000 fields',
    target: '4 / 8 / 50× the fastest peer',
    measured: leads.map(times).join(' / '),
    met: [4, 8, 50].every((least, column) => (leads[column] ?? 0) >= least),
  };
  return { table, verdicts: [verdict] };
}

export async function confirmation(effort: Effort): Promise<Section> {
  const { table, leads } = await passwordRace({ confirm: true }, peers, effort);
  const verdict = {
    work: 'The same with a confirmation field',
    target: 'ahead of every peer',
    measured: leads.map(times).join(' / '),
    met: leads.every((ratio) => ratio > 1),
  };
  return { table, verdicts: [verdict] };
}

export async function check(effort: Effort): Promise<Section> {
  return { table: (await passwordRace({ check: true }, peers, effort)).table, verdicts: [] };
}

export async function zod(effort: Effort): Promise<Section> {
  return { table: (await passwordRace({ zod: true }, zodPeers, effort)).table, verdicts: [] };
}
