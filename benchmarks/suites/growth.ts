import { ok, strictEqual } from 'node:assert';
import { createForm, createTextField } from '@keelform/core';
import { z } from 'zod';
import { timePasses, type Effort, type Pass } from '../measure.ts';
import { initialValues, zod4 } from '../ordinary/form.ts';
import { leads, ratio, table, timing, type Section } from '../report/table.ts';

/** Work whose cost must not grow faster than it has to. */
interface Work {
  readonly name: string;
  readonly sizes: readonly [number, number];
  /** The most that the larger size may cost, as a multiple of the smaller. */
  readonly most: number;
  readonly passOf: (size: number) => Pass;
}

function appendRows(count: number): Pass {
  const initial = { ...initialValues(10), rows: [] };
  const [row] = initialValues(10).rows;
  return () => {
    const form = createForm({ schema: zod4.schema, initial });
    const rows = form.list('rows');
    form.subscribe(() => undefined);
    rows.subscribe(() => undefined);
    for (let left = count; left > 0; left--) rows.append(row);
    ok(rows.getSnapshot().keys.length === count && form.getSnapshot().valid);
  };
}

function typeInRow(count: number): Pass {
  const item = z.object({ price: z.number(), count: z.number(), sum: z.number() });
  const form = createForm({
    schema: z.object({ items: z.array(item) }),
    initial: { items: Array.from({ length: count }, () => ({ price: 3, count: 1 })) },
    fields: { 'items.*.sum': { derive: (get) => get('items.*.price') * get('items.*.count') } },
  });
  const row = form.scope(`items.${Math.floor(count / 2)}`);
  const [typed, sum] = [row.field('count'), row.field('sum')];
  for (const store of [form, typed, sum]) store.subscribe(() => undefined);
  let number = 1;
  return () => {
    typed.input((number = (number % 99) + 1));
    strictEqual(sum.getSnapshot().value, number * 3);
  };
}

function paste(letters: number): Pass {
  const field = createTextField({ maxLength: 30 });
  const text = Array.from({ length: letters }, () => 'a').join('');
  return () => {
    field.set('');
    strictEqual(field.input(text, letters).value.length, 30);
  };
}

const WORKS: readonly Work[] = [
  { name: '`append` rows one by one', sizes: [1000, 10_000], most: 12, passOf: appendRows },
  {
    name: 'A keystroke in a row with a derived sum',
    sizes: [10, 10_000],
    most: 1.5,
    passOf: typeInRow,
  },
  { name: 'Letters pasted into a limit of 30', sizes: [1000, 1_000_000], most: 1.5, passOf: paste },
];

export async function growth(effort: Effort): Promise<Section> {
  const rows = [];
  const verdicts = [];
  for (const { name, sizes, most, passOf } of WORKS) {
    const passes = sizes.map((size) => passOf(effort.smoke ? Math.min(size, 100) : size));
    const figures = await timePasses(passes, 1, { ...effort, roundMs: effort.roundMs * 5 });
    const [small, large] = sizes.map((size) => size.toLocaleString('en'));
    const grown = leads(figures);
    rows.push([`${name}: ${small} and ${large}`, ...figures.map(timing), ratio(grown)]);
    verdicts.push({
      work: `${name}: ${large} against ${small}`,
      target: `at most ${most}× the cost`,
      measured: ratio(grown),
      met: grown.median <= most,
    });
  }
  return { table: table(['', 'Fewer', 'More', 'Growth'], rows), verdicts };
}
