import { createForm } from '@keelform/core';
import { useControl, useFieldProps, useFocusRef } from '@keelform/react';
import { Checkbox, Select, Slider, Switch, ToggleGroup } from 'radix-ui';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { settle } from '../../conformance/harness.ts';
import { fixture, press } from '../../support/browser/index.ts';
import { checkLibrary, countries, pick } from '../table.ts';
import { mounting, textsOf } from './mount.tsx';

const box = { display: 'block', width: 20, height: 20 };
const checked = { valueProp: 'checked', changeProp: 'onCheckedChange' };
const valued = { changeProp: 'onValueChange' };

const Country = ({ field }) => (
  <Select.Root {...useFieldProps(field, valued)}>
    <Select.Trigger ref={useFocusRef(field)}>
      <Select.Value placeholder="Country" />
    </Select.Trigger>
    <Select.Portal>
      <Select.Content position="popper">
        <Select.Viewport>
          {countries.map(({ id, label }) => (
            <Select.Item key={id} value={id}>
              <Select.ItemText>{label}</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Viewport>
      </Select.Content>
    </Select.Portal>
  </Select.Root>
);

const Countries = ({ field }) => (
  <ToggleGroup.Root type="multiple" {...useFieldProps(field, valued)}>
    {countries.map(({ id, label }, index) => (
      <Toggle key={id} field={field} first={!index} value={id} children={label} />
    ))}
  </ToggleGroup.Root>
);

function Toggle({ field, first, ...props }) {
  const ref = useFocusRef(field);
  return <ToggleGroup.Item {...props} ref={first ? ref : undefined} />;
}

const Range = ({ field }) => (
  <Slider.Root
    {...useFieldProps(field, valued)}
    style={{ ...box, position: 'relative', width: 300 }}
  >
    <Slider.Thumb style={box} ref={useFocusRef(field)} />
    <Slider.Thumb style={box} />
  </Slider.Root>
);

checkLibrary('Radix, as shadcn/ui uses it', {
  // Its Input is a native one with classes.
  text: { mount: mounting(({ field }) => <input {...useControl(field)} />) },
  number: { mount: mounting(({ field }) => <input type="number" {...useFieldProps(field)} />) },
  select: { target: '[role=combobox]', mount: mounting(Country) },
  multiple: {
    target: 'button',
    mount: mounting(Countries),
    enter: () => pick('Norway', 'button'),
    shown: textsOf('[aria-pressed=true]'),
  },
  checkbox: {
    target: '[role=checkbox]',
    mount: mounting(({ field }) => (
      <Checkbox.Root style={box} {...useFieldProps(field, checked)} />
    )),
  },
  switch: {
    kind: 'checkbox',
    target: '[role=switch]',
    mount: mounting(({ field }) => <Switch.Root style={box} {...useFieldProps(field, checked)} />),
  },
  'slider with two thumbs': {
    kind: 'multiple',
    target: '[role=slider]',
    mount: mounting(Range),
    schema: v.pipe(
      v.array(v.number()),
      v.check(([from, to]) => to - from > 10),
    ),
    initial: [20, 80],
    entered: [21, 80],
    loaded: [5, 50],
    invalid: [40, 45],
    display: (range) => range,
    shown: (_, container) =>
      [...container.querySelectorAll('[role=slider]')].map(({ ariaValueNow }) => +ariaValueNow),
    async enter(target) {
      target.focus();
      await press('ArrowRight');
    },
  },
});

test('a checkbox that is bound by name alone says what to use when it misses a load', async () => {
  const onError = vi.fn();
  const form = createForm({ schema: v.object({ value: v.boolean() }) });
  const mount = mounting(() => <Checkbox.Root name="value" />, { onError });
  onTestFinished(mount(fixture('<div></div>'), form));
  await settle();
  expect(onError).not.toHaveBeenCalled();
  form.load({ value: true });
  await expect.poll(() => onError.mock.calls[0]?.[0].message).toMatch(/useFieldProps/);
});
