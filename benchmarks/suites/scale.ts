import * as core from '@keelform/core';
import * as v from 'valibot';
import { keelform } from '../contenders/index.ts';
import type { Effort, Figure } from '../measure.ts';
import {
  fieldCount,
  lead,
  leads,
  ratio,
  table,
  times,
  timing,
  type Section,
} from '../report/table.ts';
import { PASSWORD, valibotPassword } from '../workload.ts';
import { passwordScript, timeTyping, type Typist } from './typing.ts';

const SIZES = [10, 10_000];

function flat(size: number): Typist {
  return { name: 'A flat form', ...keelform.prepare({ size })() };
}

export function inRow(size: number, others: string, { createForm } = core): Typist {
  const schema = v.object({ rows: v.array(v.object({ password: valibotPassword })) });
  const rows = Array.from({ length: size }, () => ({ password: others }));
  const form = createForm({ schema, initial: { rows } });
  const listener = (): void => undefined;
  form.subscribe(listener);
  form.list('rows').subscribe(listener);
  rows.forEach((_, index) => form.field(`rows.${index}.password`).subscribe(listener));
  const field = form.field(`rows.${size / 2}.password`);
  return {
    name: others ? 'A row of a list' : 'A row, with an error in every other row',
    type: (text) => void field.input(text),
    error: () => field.getSnapshot().errors[0],
  };
}

export async function scale(effort: Effort): Promise<Section> {
  const rows = [];
  const growths = [];
  for (const make of [
    flat,
    (size: number) => inRow(size, PASSWORD),
    (size: number) => inRow(size, ''),
  ]) {
    const typists = SIZES.map(make);
    const figures: Figure[] = await timeTyping(typists, passwordScript(), effort);
    growths.push(lead(figures));
    rows.push([typists[0]?.name ?? '', ...figures.map(timing), ratio(leads(figures))]);
  }
  const verdict = {
    work: 'That password in 10,000 fields: flat / in a row / among errors',
    target: 'at most 1.5× the cost at 10',
    measured: growths.map(times).join(' / '),
    met: growths.every((growth) => growth <= 1.5),
  };
  return { table: table(['', ...SIZES.map(fieldCount), 'Growth'], rows), verdicts: [verdict] };
}
