import { ok } from 'node:assert';
import { keelform, peers } from '../contenders/index.ts';
import { timePasses, type Effort, type Figure, type Pass } from '../measure.ts';
import { fieldCount, lead, table, times, timing, type Section } from '../report/table.ts';
import type { Contender } from '../workload.ts';

export function wholeLife({ name, prepare }: Contender, size: number): Pass {
  const create = prepare({ size });
  return async () => {
    const form = create();
    ok(await form.submit(), `${name} did not submit`);
    form.dispose?.();
  };
}

export async function lifecycle(effort: Effort): Promise<Section> {
  const size = effort.smoke ? 100 : 1000;
  const contenders = [keelform, ...peers];
  const passes = [wholeLife(keelform, size * 10), ...contenders.map((one) => wholeLife(one, size))];
  // A pass takes milliseconds, or for one peer seconds, so the rounds are fewer and longer.
  const fewer = { ...effort, rounds: Math.min(effort.rounds, 3), roundMs: effort.roundMs * 10 };
  const [large, ...figures] = (await timePasses(passes, 1, fewer)) as [Figure, ...Figure[]];
  const rows = figures.map((figure, row) => [
    contenders[row]?.name ?? '',
    timing(figure),
    row ? '' : timing(large),
  ]);
  const growth = large.median / (figures[0]?.median ?? NaN);
  return {
    table: table(['', fieldCount(size), fieldCount(size * 10)], rows),
    verdicts: [
      {
        work: 'Create, subscribe, validate and submit 1,000 flat fields',
        target: 'ahead of every peer',
        measured: times(lead(figures)),
        met: lead(figures) > 1,
      },
      {
        work: 'The same with ten times the fields',
        target: 'linear (taken as at most 15× the cost)',
        measured: times(growth),
        met: growth <= 15,
      },
    ],
  };
}
