import 'vuetify/styles';
import { createVuetify } from 'vuetify';
import {
  VAutocomplete,
  VCheckbox,
  VDateInput,
  VNumberInput,
  VSelect,
  VSwitch,
  VTextField,
} from 'vuetify/components';
import { expect, onTestFinished, test, vi } from 'vitest';
import manual from '../../../docs/vue.md?raw';
import { click, fixture, press } from '../../support/browser/index.ts';
import { expectInManual } from '../manual.ts';
import { checkLibrary, countries, pick } from '../table.ts';
import { mountWith } from './mount.ts';
import Booking from './VuetifyBooking.vue';
import source from './VuetifyBooking.vue?raw';

const { control, mount } = mountWith((app) => app.use(createVuetify()));

const nullable = { empty: null };
const items = { items: countries, itemTitle: 'label', itemValue: 'id' };

const choosing = {
  target: 'input[role=combobox]',
  async enter(_, container) {
    await click(container.querySelector('.v-field'));
    await pick('Norway');
  },
  shown: (target, container) =>
    [...container.querySelectorAll('[class$=__selection-text]')]
      .map((one) => one.textContent)
      .join(' ') || target.value,
};

checkLibrary('Vuetify', {
  text: { mount: control(VTextField) },
  number: { mount: control(VNumberInput, {}, nullable) },
  select: { ...choosing, mount: control(VSelect, items, nullable) },
  autocomplete: { ...choosing, kind: 'select', mount: control(VAutocomplete, items, nullable) },
  multiple: {
    ...choosing,
    mount: control(VSelect, { ...items, multiple: true }),
    enter: (...place) => choosing.enter(...place).then(() => press('Escape')),
  },
  checkbox: { mount: control(VCheckbox) },
  switch: { kind: 'checkbox', mount: control(VSwitch) },
  date: {
    mount: control(VDateInput, {}, nullable),
    enter: (target) => click(target).then(() => pick('20', '[data-v-date]')),
  },
});

test("the manual's recipe shows its errors, and then sends what was entered", async () => {
  expectInManual(manual, source);
  const [page, onBook] = [fixture('<div></div>'), vi.fn()];
  onTestFinished(mount(page, Booking, { onBook }));
  await pick('Book', 'button');
  await expect.poll(() => page.textContent).toMatch(/Choose a cabin.*Pick a day/);
  expect(document.activeElement).toBe(page.querySelector('.v-select input[role=combobox]'));
  await click(page.querySelector('.v-select .v-field'));
  await pick('Aft');
  await pick('With meals', 'label');
  await click(page.querySelector('.v-date-input input'));
  await pick('20', '[data-v-date]');
  await pick('Book', 'button');
  await expect
    .poll(() => onBook.mock.calls)
    .toEqual([[{ cabin: 'Aft', day: expect.any(Date), meals: true }]]);
});
