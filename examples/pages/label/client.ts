import { mount, representable, widgetMachine } from '@keelform/core';
import { byId, inspector, log } from '../../shell/client/index.ts';

const label = representable({
  props: { text: '', bold: false },
  make({ container }) {
    log(byId('log'), `${container.id}: make`);
    return container.appendChild(document.createElement('span'));
  },
  update(span, { props, container }) {
    log(byId('log'), `${container.id}: update`);
    span.textContent = props.text;
    span.style.fontWeight = props.bold ? 'bold' : '';
  },
  dismantle: (span) => span.remove(),
});

const text = byId<HTMLInputElement>('text');
const bold = byId<HTMLInputElement>('bold');

// Each modifier returns a copy, so `label` itself never changes.
const withModifiers = () => label.text(text.value).bold(bold.checked);

// `configure` reaches the widget itself, for whatever has no modifier.
const withConfigure = () =>
  label.bold(bold.checked).configure((span) => {
    log(byId('log'), 'configured: closure');
    span.textContent = text.value;
    span.style.fontStyle = 'italic';
  });

const inspect = inspector('Label', widgetMachine);
const modified = mount(withModifiers(), byId('modified'), { inspect });
const configured = mount(withConfigure(), byId('configured'));

text.oninput = bold.oninput = () => {
  modified.update(withModifiers());
  configured.update(withConfigure());
};
