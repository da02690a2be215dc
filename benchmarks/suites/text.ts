import { strictEqual } from 'node:assert';
import { createTextField } from '@keelform/core';
import { timePasses, type Effort, type Figure, type Pass } from '../measure.ts';
import { lead, table, times, timing, type Section } from '../report/table.ts';

const segmenter = new Intl.Segmenter();
const PHRASE = Array.from(segmenter.segment('Ça va? 👩‍👩‍👧 We sail at noon 🇳🇴, 👍🏽 '), (s) => s.segment);

function recount(text: string): number {
  const segments = segmenter.segment(text)[Symbol.iterator]();
  let count = 0;
  while (!segments.next().done) count++;
  return count;
}

/** Passes that type a letter into the middle of a text, which fills it, and delete it again. */
export function passesFor(limit: number, create = createTextField): Pass[] {
  const characters = Array.from({ length: limit - 1 }, (_, at) => PHRASE[at % PHRASE.length]);
  const start = characters.slice(0, limit / 2).join('').length;
  const short = characters.join('');
  const full = characters.toSpliced(limit / 2, 0, 'x').join('');

  const [whole, ranged] = [0, 1].map(() => create({ initial: short, maxLength: limit }));
  for (const field of [whole, ranged]) field?.subscribe(() => undefined);
  const pairs: [() => number | undefined, () => number | undefined][] = [
    [
      () => (whole?.input(full, start + 1), whole?.getSnapshot().length),
      () => (whole?.input(short, start), whole?.getSnapshot().length),
    ],
    [
      () => (ranged?.edit({ start, end: start, text: 'x' }), ranged?.getSnapshot().length),
      () => (ranged?.edit({ start, end: start + 1, text: '' }), ranged?.getSnapshot().length),
    ],
    [() => recount(full), () => recount(short)],
  ];
  return pairs.map(([type, erase]) => () => {
    strictEqual(type(), limit);
    strictEqual(erase(), limit - 1);
  });
}

export async function text(effort: Effort): Promise<Section> {
  const limits = [280, effort.smoke ? 1000 : 100_000];
  const columns: Figure[][] = [];
  for (const limit of limits) columns.push(await timePasses(passesFor(limit), 2, effort));
  const names = ['`input(text, caret)`', '`edit(range)`', 'A recount with `Intl.Segmenter`'];
  const leads = columns.map(([input, edit, whole]) =>
    Math.min(...[input, edit].map((ours) => lead([ours, whole] as Figure[]))),
  );
  return {
    table: table(
      ['', ...limits.map((limit) => `${limit.toLocaleString('en')} graphemes`)],
      names.map((name, row) => [name, ...columns.map((figures) => timing(figures[row] as Figure))]),
    ),
    verdicts: [
      {
        work: 'A keystroke in 280 / 100,000 graphemes',
        target: '10× a recount',
        measured: leads.map(times).join(' / '),
        met: leads.every((ratio) => ratio >= 10),
      },
    ],
  };
}
