import '@material/web/checkbox/checkbox.js';
import '@material/web/select/outlined-select.js';
import '@material/web/select/select-option.js';
import '@material/web/switch/switch.js';
import '@material/web/textfield/outlined-text-field.js';
import { click } from '../../support/browser/index.ts';
import { checkLibrary, pick } from '../table.ts';
import { markup, options } from './mount.ts';

const inner = (target) => target.shadowRoot.querySelector('input');
const text = { shown: (target) => inner(target).value };
const toggle = { kind: 'checkbox', shown: (target) => inner(target).checked };
const field = (type) =>
  `<md-outlined-text-field name="value" type="${type}"></md-outlined-text-field>`;
const choices = options(
  ({ id, label }) =>
    `<md-select-option value="${id}"><div slot="headline">${label}</div></md-select-option>`,
);

checkLibrary('Material Web', {
  text: markup(field('text'), text),
  number: markup(field('number'), text),
  checkbox: markup('<md-checkbox name="value"></md-checkbox>', toggle),
  switch: markup('<md-switch name="value"></md-switch>', {
    kind: 'checkbox',
    shown: (target) => !!target.shadowRoot.querySelector('.switch.selected'),
  }),
  select: markup(`<md-outlined-select name="value">${choices}</md-outlined-select>`, {
    shown: (target) => target.shadowRoot.querySelector('#label').textContent.trim(),
    async enter(target) {
      await click(target);
      await pick('Norway', 'md-select-option');
    },
  }),
});
