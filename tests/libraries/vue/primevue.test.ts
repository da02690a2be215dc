import Aura from '@primeuix/themes/aura';
import Checkbox from 'primevue/checkbox';
import PrimeVue from 'primevue/config';
import DatePicker from 'primevue/datepicker';
import InputNumber from 'primevue/inputnumber';
import InputText from 'primevue/inputtext';
import MultiSelect from 'primevue/multiselect';
import Select from 'primevue/select';
import ToggleSwitch from 'primevue/toggleswitch';
import { expect, onTestFinished, test, vi } from 'vitest';
import manual from '../../../docs/vue.md?raw';
import { click, fixture, press } from '../../support/browser/index.ts';
import { expectInManual } from '../manual.ts';
import { checkLibrary, countries, pick } from '../table.ts';
import { mountWith } from './mount.ts';
import Booking from './PrimeBooking.vue';
import source from './PrimeBooking.vue?raw';

const { control, mount } = mountWith((app) => app.use(PrimeVue, { theme: { preset: Aura } }));

const nullable = { empty: null };
const options = { options: countries, optionLabel: 'label', optionValue: 'id' };

checkLibrary('PrimeVue', {
  text: { mount: control(InputText) },
  number: {
    mount: control(InputNumber, { locale: 'en-US' }, nullable),
    display: (number) => number.toLocaleString('en-US'),
  },
  select: { mount: control(Select, options, nullable), target: '[role=combobox]' },
  multiple: {
    mount: control(MultiSelect, options),
    target: '[role=combobox]',
    async enter(_, container) {
      await click(container.querySelector('.p-multiselect-label'));
      await pick('Norway');
      await press('Escape');
    },
    shown: (_, container) => container.querySelector('.p-multiselect-label').textContent,
  },
  checkbox: { mount: control(Checkbox, { binary: true }) },
  switch: { kind: 'checkbox', mount: control(ToggleSwitch) },
  date: {
    mount: control(DatePicker, {}, nullable),
    enter: (target) => click(target).then(() => pick('20', '.p-datepicker-day')),
  },
});

test("the manual's recipe shows its error, and then sends what was picked", async () => {
  expectInManual(manual, source);
  const [page, onBook] = [fixture('<div></div>'), vi.fn()];
  onTestFinished(mount(page, Booking, { onBook }));
  await pick('Book', 'button');
  await expect
    .poll(() => page.querySelector('.p-invalid :focus')?.getAttribute('aria-describedby'))
    .toBe('cabin-error');
  await click(page.querySelector('.p-select'));
  await pick('Aft');
  await pick('Book', 'button');
  await expect.poll(() => onBook.mock.calls).toEqual([[{ cabin: 'Aft' }]]);
});
