import { createForm } from '@keelform/core';
import { useFieldProps, useList } from '@keelform/vue';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { h } from 'vue';
import { forbidWarnings, settle, show } from '../../../tests/conformance/harness.ts';
import { click, type } from '../../../tests/support/browser/index.ts';
import { numberFormat } from '../../formats/src/index.ts';
import { adapterOf } from './adapter.ts';

forbidWarnings();

const dollars = numberFormat({ locale: 'en-US', style: 'currency', currency: 'USD' });

const Price = {
  props: ['field'],
  setup(props) {
    const price = useFieldProps(() => props.field, { valueProp: 'value', changeProp: 'onInput' });
    return () => h('input', price.value);
  },
};

test.each([
  ['an amount', dollars, ['12', '3', '4'], '1,234', '$1,234.00'],
  ['a number with no format', undefined, ['1.', '0', '5'], '1.05', '1.05'],
])('%s stays as it is typed while its row moves', async (_, format, keys, typed, left) => {
  const form = createForm({
    schema: v.object({ rows: v.array(v.object({ price: v.optional(v.number()) })) }),
    fields: { 'rows.*.price': { format } },
    initial: { rows: [{}, { price: 2 }] },
  });
  const App = {
    setup() {
      const rows = useList(form.list('rows'));
      return () =>
        rows.value.keys.map((key, at) => h(Price, { key, field: form.field(`rows.${at}.price`) }));
    },
  };
  const [input] = (await show(adapterOf({ App }), 'App', {})).all('input');
  await click(input);
  for (const key of keys) {
    await type(key);
    form.list('rows').swap(0, 1);
    await settle();
  }
  expect([input.value, document.activeElement]).toEqual([typed, input]);
  input.blur();
  await settle();
  expect([input.value, form.field('rows.1.price').getSnapshot().touched]).toEqual([left, true]);
});
