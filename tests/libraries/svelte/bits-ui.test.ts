import { mount, unmount } from 'svelte';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import manual from '../../../docs/svelte.md?raw';
import { click, fixture, press, type } from '../../support/browser/index.ts';
import { expectInManual } from '../manual.ts';
import { checkLibrary, pick } from '../table.ts';
import Booking from './Booking.svelte';
import source from './Booking.svelte?raw';
import Controls from './Controls.svelte';

const shows = (control) => (target, form) => {
  const instance = mount(Controls, { target, props: { form, control } });
  return () => unmount(instance);
};

checkLibrary('bits-ui', {
  pin: {
    kind: 'text',
    mount: shows('pin'),
    enter: (target) =>
      click(target)
        .then(() => press('End', 'Backspace', 'Backspace', 'Backspace'))
        .then(() => type('Grace')),
  },
  select: { mount: shows('single'), target: '[data-select-trigger]' },
  multiple: {
    mount: shows('multiple'),
    target: '[data-select-trigger]',
    async enter(target) {
      await click(target);
      await pick('Norway');
      await press('Escape');
    },
  },
  radio: {
    kind: 'select',
    mount: shows('radio'),
    target: (root) =>
      root.querySelector('[aria-checked=true]') ?? root.querySelector('[role=radio]'),
    enter: () => pick('Norway', '[role=radio]'),
  },
  checkbox: { mount: shows('checkbox'), target: '[role=checkbox]' },
  switch: { kind: 'checkbox', mount: shows('switch'), target: '[role=switch]' },
  'slider with two thumbs': {
    kind: 'number',
    mount: shows('slider'),
    target: '[role=slider]',
    schema: v.pipe(
      v.array(v.number()),
      v.check(([from]) => from > 0),
    ),
    initial: [20, 60],
    entered: [21, 60],
    loaded: [5, 10],
    invalid: [0, 10],
    display: (range) => range,
    enter: (target) => (target.focus(), press('ArrowRight')),
    shown: (_, root) => [...root.querySelectorAll('[role=slider]')].map((one) => +one.ariaValueNow),
  },
  date: {
    mount: shows('date'),
    target: '[role=spinbutton]',
    enter: (_, root) => click(root.querySelector('[data-segment=day]')).then(() => type('20')),
    shown: (target) => target.parentElement.textContent.replace(/\s/g, ''),
  },
});

test("the manual's recipe shows its error, and then sends what was entered", async () => {
  expectInManual(manual, source);
  const [page, onbook] = [fixture('<div></div>'), vi.fn()];
  const instance = mount(Booking, { target: page, props: { onbook } });
  onTestFinished(() => unmount(instance));
  await pick('Book', 'button');
  await expect.poll(() => page.querySelector('p').textContent).toBe('Choose a cabin.');
  expect(document.activeElement.getAttribute('aria-describedby')).toBe('cabin-error');
  await pick('Cabin', 'button');
  await pick('Aft');
  await pick('With meals', 'button');
  await pick('Book', 'button');
  await expect.poll(() => onbook.mock.calls).toEqual([[{ cabin: 'Aft', meals: true }]]);
});
