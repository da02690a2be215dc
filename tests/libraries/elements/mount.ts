import { bindForm } from '@keelform/dom';
import { countries } from '../kinds.ts';

/** A control of the table that is only markup, in a form that `bindForm` binds. */
export const markup = (html, control = {}) => ({
  target: '[name=value]',
  shown: (target) => target.checked ?? target.value,
  mount(container, form) {
    container.innerHTML = `<form novalidate>${html}</form>`;
    return bindForm(container.firstChild, form);
  },
  ...control,
});

export const options = (render) => countries.map(render).join('');

export const isoDay = (date) => date.toLocaleDateString('sv');
