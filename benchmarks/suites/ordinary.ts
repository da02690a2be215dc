import { ok } from 'node:assert';
import { timePasses, type Effort, type Figure } from '../measure.ts';
import { contendersFor, keelform } from '../ordinary/contenders.ts';
import { emailScript, firstError, valibot, zod3, zod4, type Library } from '../ordinary/form.ts';
import { barChart } from '../report/chart.ts';
import { fieldCount, leads, ratio, table, times, timing, type Section } from '../report/table.ts';
import { race, SIZES } from './race.ts';
import { timeTyping, type Typist } from './typing.ts';

const LIBRARIES = [zod4, zod3, valibot];
const LEAST_LEADS = [4, 10, 60];

function schemaAlone({ email }: Library): Typist {
  let error: string | undefined;
  return {
    name: "The email's schema alone",
    type: (text) => (error = firstError(email, text)),
    error: () => error,
  };
}

/** A keystroke in the ordinary form, with one schema library. */
export const ordinary =
  (library: Library) =>
  async (effort: Effort): Promise<Section> => {
    const { table, names, columns, leads } = await race(effort, (size) => ({
      typists: contendersFor(library).map((prepare) => prepare(library, size)()),
      script: emailScript(library),
      floor: schemaAlone(library),
    }));
    const verdict = {
      work: `The ordinary form with ${library.name}, at 10 / 100 / 1,000 fields`,
      target: `${LEAST_LEADS.join(' / ')}× the fastest peer`,
      measured: leads.map(times).join(' / '),
      met: LEAST_LEADS.every((least, column) => (leads[column] ?? 0) >= least),
    };
    const groups = columns.map((figures, column) => ({
      title: fieldCount(SIZES[column] ?? 0),
      bars: figures
        .slice(0, -1)
        .map(({ median }, row) => ({ name: names[row] ?? '', microseconds: median })),
    }));
    const title = 'One keystroke in the ordinary form, with Zod 4 (log scale; shorter is faster)';
    return {
      table,
      verdicts: [verdict],
      ...(library === zod4 && { chart: barChart(title, groups) }),
    };
  };

export async function ordinaryScale(effort: Effort): Promise<Section> {
  const sizes = [10, effort.smoke ? 100 : 10_000];
  const rows = [];
  const growths = [];
  for (const library of LIBRARIES) {
    const typists = sizes.map((size) => keelform(library, size)());
    const figures = await timeTyping(typists, emailScript(library), effort);
    growths.push(leads(figures).median);
    rows.push([library.name, ...figures.map(timing), ratio(leads(figures))]);
  }
  const verdict = {
    work: 'Each at 10,000 fields',
    target: 'at most 1.5× the cost at 10',
    measured: growths.map(times).join(' / '),
    met: growths.every((growth) => growth <= 1.5),
  };
  return { table: table(['', ...sizes.map(fieldCount), 'Growth'], rows), verdicts: [verdict] };
}

export async function ordinaryLife(effort: Effort): Promise<Section> {
  const size = effort.smoke ? 100 : 1000;
  // A pass takes milliseconds, or for one peer seconds, so the rounds are fewer and longer.
  const fewer = { ...effort, rounds: Math.min(effort.rounds, 3), roundMs: effort.roundMs * 10 };
  const cells = new Map<string, string[]>();
  const aheads: Figure[] = [];
  for (const [column, library] of LIBRARIES.entries()) {
    const names: string[] = [];
    const passes = contendersFor(library).map((prepare, row) => {
      const create = prepare(library, size);
      return async () => {
        const form = create();
        names[row] = form.name;
        ok(await form.submit(), `${form.name} did not submit`);
        form.dispose?.();
      };
    });
    const figures = await timePasses(passes, 1, fewer);
    aheads.push(leads(figures));
    names.forEach((name, row) => {
      const line = cells.get(name) ?? LIBRARIES.map(() => '');
      cells.set(name, line.with(column, timing(figures[row] as Figure)));
    });
  }
  const rows = [...cells].map(([name, line]) => [name, ...line]);
  rows.push(['Fastest peer ÷ Keelform', ...aheads.map(ratio)]);
  const verdict = {
    work: 'Create, subscribe, validate and submit it, at 1,000 fields',
    target: 'ahead of every peer',
    measured: aheads.map(({ median }) => times(median)).join(' / '),
    met: aheads.every(({ median }) => median > 1),
  };
  return { table: table(['', ...LIBRARIES.map(({ name }) => name)], rows), verdicts: [verdict] };
}
