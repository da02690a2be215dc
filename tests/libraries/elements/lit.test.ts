import { click, press, type } from '../../support/browser/index.ts';
import { checkLibrary } from '../table.ts';
import './lit-controls.ts';
import { isoDay, markup } from './mount.ts';

const inner = (target) => target.shadowRoot.querySelector('input, select');
const text = { shown: (target) => inner(target).value };
const select = {
  shown: (target) => Array.from(inner(target).selectedOptions, ({ text }) => text).join(', '),
};

checkLibrary('Lit', {
  text: markup('<lit-input name="value"></lit-input>', text),
  number: markup('<lit-input name="value" type="number"></lit-input>', text),
  date: markup('<lit-input name="value" type="date"></lit-input>', {
    ...text,
    display: isoDay,
    async enter(target) {
      target.focus();
      await type('0120');
    },
  }),
  checkbox: markup('<lit-checkbox name="value"></lit-checkbox>', {
    shown: (target) => inner(target).checked,
  }),
  select: markup('<lit-select name="value"></lit-select>', {
    ...select,
    enter: (target) => click(inner(target).options[1]),
  }),
  multiple: markup('<lit-select name="value" multiple></lit-select>', {
    ...select,
    async enter(target) {
      await click(inner(target).options[0]);
      await press('Shift+ArrowDown');
    },
  }),
});
