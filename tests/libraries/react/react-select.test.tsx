import { useFieldProps } from '@keelform/react';
import Select from 'react-select';
import { checkLibrary, countries } from '../table.ts';
import { mounting, textsOf } from './mount.tsx';

const options = countries.map(({ id, label }) => ({ value: id, label }));
const optionOf = (id) => options.find(({ value }) => value === id);

const one = { empty: null, toComponent: optionOf, fromComponent: ({ value }) => value };
const many = {
  toComponent: (ids) => ids.map(optionOf),
  fromComponent: (chosen) => chosen.map(({ value }) => value),
};

const Choice = (props) => <Select classNamePrefix="pick" options={options} {...props} />;

checkLibrary('react-select', {
  select: {
    mount: mounting(({ field }) => <Choice {...useFieldProps(field, one)} />),
    shown: textsOf('.pick__single-value'),
  },
  multiple: {
    mount: mounting(({ field }) => <Choice isMulti {...useFieldProps(field, many)} />),
    shown: textsOf('.pick__multi-value__label'),
  },
});
