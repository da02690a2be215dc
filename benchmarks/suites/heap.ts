import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { keelform, peers } from '../contenders/index.ts';
import { interleave, type Effort } from '../measure.ts';
import { round, table, type Section } from '../report/table.ts';
import type { Contender } from '../workload.ts';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc') as () => void;

async function heapUsed(): Promise<number> {
  await new Promise((resolve) => setTimeout(resolve));
  collect();
  collect();
  return process.memoryUsage().heapUsed;
}

export function heapSampler({ prepare }: Contender, size: number): () => Promise<number> {
  const create = prepare({ size });
  return async () => {
    const before = await heapUsed();
    const forms = [create(), create()];
    for (const form of forms) await form.submit();
    const after = await heapUsed();
    for (const form of forms) form.dispose?.();
    return (after - before) / forms.length / size;
  };
}

export async function heap(effort: Effort): Promise<Section> {
  const contenders = [keelform, ...peers];
  const samplers = contenders.map((one) => heapSampler(one, effort.smoke ? 100 : 1000));
  const figures = await interleave(samplers, { ...effort, rounds: Math.min(effort.rounds, 3) });
  const sizes = figures.map(({ median }) => `${round(median / 1000)} kB`);
  const verdict = {
    work: 'Heap for each field',
    target: 'at most 1.2 kB',
    measured: `${((figures[0]?.median ?? NaN) / 1000).toFixed(2)} kB`,
    met: (figures[0]?.median ?? NaN) <= 1200,
  };
  const rows = contenders.map(({ name }, row) => [name, sizes[row] ?? '']);
  return { table: table(['', 'Heap for each field'], rows), verdicts: [verdict] };
}
