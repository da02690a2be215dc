import { parseDate } from '@internationalized/date';
import { createForm } from '@keelform/core';
import { useFieldProps } from '@keelform/react';
import {
  Button,
  Checkbox,
  ComboBox,
  DateField,
  DateInput,
  DateSegment,
  Input,
  ListBox,
  ListBoxItem,
  NumberField,
  Popover,
  Select,
  SelectValue,
  TextField,
} from 'react-aria-components';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { settle } from '../../conformance/harness.ts';
import { click, fixture, press, type } from '../../support/browser/index.ts';
import { checkLibrary, countries, labelOf, pick } from '../table.ts';
import { mounting } from './mount.tsx';

const list = (
  <Popover>
    <ListBox items={countries}>{({ label }) => <ListBoxItem>{label}</ListBoxItem>}</ListBox>
  </Popover>
);

const Choice = (props) => (
  <Select aria-label="Country" {...props}>
    <Button>
      <SelectValue />
    </Button>
    {list}
  </Select>
);

const Count = (props) => (
  <NumberField aria-label="Count" {...props}>
    <Input />
  </NumberField>
);

const isoDay = { empty: null, toComponent: parseDate, fromComponent: String };

checkLibrary('React Aria Components', {
  text: {
    mount: mounting(({ field }) => (
      <TextField aria-label="Name" {...useFieldProps(field)}>
        <Input />
      </TextField>
    )),
  },
  number: {
    mount: mounting(({ field }) => <Count {...useFieldProps(field, { empty: NaN })} />),
    display: (number) => number.toLocaleString('en-US'),
  },
  select: {
    target: 'button',
    mount: mounting(({ field }) => <Choice {...useFieldProps(field, { empty: null })} />),
  },
  multiple: {
    target: 'button',
    mount: mounting(({ field }) => <Choice selectionMode="multiple" {...useFieldProps(field)} />),
    display: (ids) => ids.map(labelOf).join(' and '),
    async enter(target) {
      await click(target);
      await pick('Norway');
      await press('Escape');
    },
  },
  'combo box': {
    kind: 'select',
    mount: mounting(({ field }) => (
      <ComboBox aria-label="Country" menuTrigger="input" {...useFieldProps(field, { empty: null })}>
        <Input />
        {list}
      </ComboBox>
    )),
    async enter(target) {
      await click(target);
      await press('Mod+a');
      await type('Nor');
      await pick('Norway');
    },
  },
  checkbox: {
    mount: mounting(({ field }) => (
      <Checkbox {...useFieldProps(field, { valueProp: 'isSelected' })}>News</Checkbox>
    )),
    enter: (target) => click(target.closest('label')),
  },
  date: {
    target: '[role=spinbutton]',
    mount: mounting(({ field }) => (
      <DateField aria-label="Day" {...useFieldProps(field, isoDay)}>
        <DateInput>{(segment) => <DateSegment segment={segment} />}</DateInput>
      </DateField>
    )),
    schema: v.pipe(v.string(), v.isoDate()),
    initial: '2030-01-15',
    entered: '2030-01-20',
    loaded: '2031-06-09',
    display: (day) => new Date(day).toLocaleDateString('en-US', { timeZone: 'UTC' }),
    shown: (target) => target.parentElement.textContent.replace(/[^\d/]/g, ''),
    async enter(_, container) {
      await click(container.querySelector('[data-type=day]'));
      await type('20');
    },
  },
});

test('an empty number stays empty with no options too', async () => {
  const form = createForm({ schema: v.object({ value: v.optional(v.number()) }) });
  const container = fixture('<div></div>');
  onTestFinished(mounting(({ field }) => <Count {...useFieldProps(field)} />)(container, form));
  const input = container.querySelector('input');
  expect(input.value).toBe('');
  await click(input);
  await press('Tab');
  await settle();
  expect(form.getValues().value).toBe(undefined);
});
