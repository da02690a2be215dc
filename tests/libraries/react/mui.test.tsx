import { createForm } from '@keelform/core';
import { useFieldProps, useFocusRef } from '@keelform/react';
import { Autocomplete, Checkbox, MenuItem, Switch, TextField } from '@mui/material';
import { DatePicker, LocalizationProvider } from '@mui/x-date-pickers';
import { AdapterDateFns } from '@mui/x-date-pickers/AdapterDateFns';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { click, fixture, press } from '../../support/browser/index.ts';
import { checkLibrary, countries, labelOf, pick } from '../table.ts';
import { mounting } from './mount.tsx';

const items = countries.map(({ id, label }) => (
  <MenuItem key={id} value={id}>
    {label}
  </MenuItem>
));

const Text = ({ field }) => <TextField label="Name" {...useFieldProps(field)} />;

function Country({ field }) {
  const { name, ...props } = useFieldProps(field, { empty: null });
  return (
    <Autocomplete
      {...props}
      options={countries.map(({ id }) => id)}
      getOptionLabel={labelOf}
      renderInput={(input) => <TextField {...input} name={name} label="Country" />}
    />
  );
}

const Day = ({ field }) => (
  <LocalizationProvider dateAdapter={AdapterDateFns}>
    <DatePicker label="Day" {...useFieldProps(field, { empty: null })} ref={useFocusRef(field)} />
  </LocalizationProvider>
);

checkLibrary('MUI', {
  text: { mount: mounting(Text) },
  number: { mount: mounting(({ field }) => <TextField type="number" {...useFieldProps(field)} />) },
  select: {
    target: '[role=combobox]',
    mount: mounting(({ field }) => (
      <TextField select label="Country" {...useFieldProps(field)}>
        {items}
      </TextField>
    )),
  },
  multiple: {
    target: '[role=combobox]',
    mount: mounting(({ field }) => (
      <TextField select slotProps={{ select: { multiple: true } }} {...useFieldProps(field)}>
        {items}
      </TextField>
    )),
    async enter(target) {
      await click(target);
      await pick('Norway');
      await press('Escape');
    },
  },
  autocomplete: { kind: 'select', mount: mounting(Country) },
  checkbox: {
    mount: mounting(({ field }) => (
      <Checkbox {...useFieldProps(field, { valueProp: 'checked' })} />
    )),
  },
  switch: {
    kind: 'checkbox',
    mount: mounting(({ field }) => <Switch {...useFieldProps(field, { valueProp: 'checked' })} />),
  },
  date: {
    target: '[role=spinbutton]',
    mount: mounting(Day),
    shown: (_, container) =>
      container.querySelector('.MuiPickersSectionList-root').textContent.replace(/[^\d/]/g, ''),
    async enter(_, container) {
      await click(container.querySelector('button'));
      await pick('20', '[role=gridcell]');
      await pick('OK', 'button');
      await expect.poll(() => document.querySelector('[role=dialog]')).toBe(null);
    },
  },
});

test('the label of a text field moves off a value that is loaded', async () => {
  const form = createForm({ schema: v.object({ value: v.string() }) });
  const container = fixture('<div></div>');
  onTestFinished(mounting(Text)(container, form));
  const label = container.querySelector('label');
  expect(label.dataset.shrink).toBe('false');
  form.load({ value: 'Ada' });
  await expect.poll(() => label.dataset.shrink).toBe('true');
});
