import * as core from '@keelform/core';
import type { Effort } from '../measure.ts';
import { lead, leads, ratio, table, timing, type Section } from '../report/table.ts';
import * as work from '../workload.ts';
import { passwordScript, timeTyping, type Typist } from './typing.ts';

function byHand(): Typist {
  let errors: string[] = [];
  return {
    name: 'The four checks by hand',
    type(text) {
      errors = [];
      if (text.length < 12) errors.push(work.SHORT);
      if (!work.CAPITAL.test(text)) errors.push(work.NO_CAPITAL);
      if (!work.DIGIT.test(text)) errors.push(work.NO_DIGIT);
      if (!work.SYMBOL.test(text)) errors.push(work.NO_SYMBOL);
    },
    error: () => errors[0],
  };
}

export function textField({ createTextField, rules } = core): Typist {
  const field = createTextField({
    rules: [
      rules.minLength(12, { message: work.SHORT }),
      rules.uppercase({ message: work.NO_CAPITAL }),
      rules.digit({ message: work.NO_DIGIT }),
      rules.symbol('!&^%$#@()/', { message: work.NO_SYMBOL }),
    ],
  });
  let errors: readonly string[] = [];
  field.subscribe((snapshot) => (errors = snapshot.errors));
  return {
    name: 'A text field with four rules and a subscriber',
    type: (text) => void field.input(text),
    error: () => errors[0],
  };
}

export async function field(effort: Effort): Promise<Section> {
  const typists = [byHand(), textField()];
  const figures = await timeTyping(typists, passwordScript(), effort);
  const cost = lead(figures);
  return {
    table: table(
      ['', 'Keystroke'],
      figures.map((figure, index) => [typists[index]?.name ?? '', timing(figure)]),
    ),
    verdicts: [
      {
        work: 'A field beside the checks by hand',
        target: 'at most 5× the cost',
        measured: ratio(leads(figures)),
        met: cost <= 5,
      },
    ],
  };
}
