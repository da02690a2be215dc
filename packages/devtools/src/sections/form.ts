import { formMachine, type AnyForm, type Cleanup, type FormSnapshot } from '@keelform/core';
import { startDrawing } from '../panel/drawing.ts';
import { element } from '../panel/element.ts';
import type { Card } from '../panel/panel.ts';
import { print } from '../print.ts';
import { MASK } from '../secrets.ts';
import { createChangeLog } from './changes.ts';
import { createFieldList } from './fields.ts';
import { readRows, type Row } from './rows.ts';
import { drawPairs } from './snapshot.ts';

function usualKeys({ submitError }: FormSnapshot): string[] {
  return ['valid', 'dirty', 'submitCount', ...(submitError === undefined ? [] : ['submitError'])];
}

/** What was thrown may hold the request, in any encoding, so a form with a secret names its kind. */
function printProperty(key: string, value: unknown, rows: readonly Row[]): string {
  const isPlainFact = key === 'status' || ['boolean', 'number', 'undefined'].includes(typeof value);
  if (isPlainFact || !rows.some(({ secret }) => secret)) return print(value);
  return value instanceof Error ? `${value.name}: ${MASK}` : MASK;
}

/** Shows a form's machine, snapshot, fields and recent changes. */
export function showForm(card: Card, form: AnyForm, keys?: readonly string[]): Cleanup {
  const summary = element('dl', 'snapshot');
  const fields = createFieldList(form, () => drawing.request());
  const changes = createChangeLog(form);

  const drawing = startDrawing(() => {
    const snapshot = form.getSnapshot();
    const rows = readRows(form);
    card.charts.showState(formMachine, snapshot.status);
    drawPairs(
      summary,
      (keys ?? usualKeys(snapshot)).map((key) => [
        key,
        printProperty(key, snapshot[key as keyof FormSnapshot], rows),
      ]),
    );
    changes.draw();
    return [form, ...fields.draw(rows)];
  });

  const cleanups = [
    drawing.stop,
    card.add(element('div', 'parts', summary, fields.element, changes.element)),
    form.onChange((change) => {
      changes.note(change);
      drawing.request();
    }),
  ];
  return () => {
    for (const cleanup of cleanups) cleanup();
  };
}
