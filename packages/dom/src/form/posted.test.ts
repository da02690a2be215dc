import { parseForm } from '@keelform/core';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { numberFormat } from '../../../formats/src/index.ts';
import { driveField } from '../adapter/index.ts';
import { unboundForm } from './testing.ts';

const texts = v.array(v.string());
const german = { format: numberFormat({ locale: 'de-DE' }) };

test.each([
  ['a label', 'name="one" value="United States"', v.string(), 'US'],
  ['a search that chose nothing', 'name="one" value="Uni"', v.string(), ''],
  ['a formatted date', 'name="one" value="01/02/2030"', v.date(), new Date(2030, 0, 2)],
  ['a joined list', 'name="one" value="a,b"', texts, ['a', 'b']],
  ['a part', 'name="one.to" value="Oslo"', v.object({ to: v.string() }), { to: 'OSL' }],
  ['the bare number of a slider', 'name="one" value="1.234"', v.number(), 1.234, german],
  ['a ticked box', 'name="one" type="checkbox" checked', v.boolean(), true],
])('a post has the value where a component shows %s', async (_, markup, schema, one, options) => {
  const definition = { schema: v.object({ one: schema }), fields: { one: options ?? {} } };
  const { form, element, bind } = unboundForm(`<input ${markup}><input name="csrf" value="t">`, {
    ...definition,
    initial: { one },
  });
  onTestFinished(driveField(form.field('one')));
  bind();
  const data = new FormData(element);
  expect(await parseForm(definition, data)).toMatchObject({ success: true, output: { one } });
  expect(data.get('csrf')).toBe('t');
});

test('a post has an instant with its zone, which the server may not share', () => {
  const at = '2026-08-05T10:00:00.000Z';
  const { element, bind } = unboundForm('<input name="at" type="datetime-local">', {
    schema: v.object({ at: v.pipe(v.string(), v.isoTimestamp()) }),
    initial: { at },
  });
  bind();
  expect(new FormData(element).get('at')).toBe(at);
});
