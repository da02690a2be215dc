import { createTextField, fieldMachine, rules } from '@keelform/core';
import { bindInput } from '@keelform/dom';
import { byId, devtools, inspector, log, render } from '../../shell/client/index.ts';

const code = createTextField({
  maxLength: { limit: 14, overflow: 'reject' },
  transform: (text) => text.replace(/[\s-]/g, '').toUpperCase(),
  rules: [rules.minLength(14, { message: 'Enter all 14 characters.' })],
  inspect: inspector('Code', fieldMachine),
});

bindInput(byId('code'), code, {
  blurOnEnter: true,
  onTextChange: (text) => log(byId('events'), `onTextChange ${text}`),
  onEndEditing: (text) => log(byId('events'), `onEndEditing ${text}`),
});

render(code, ({ length, remaining, overflowed, shownErrors }) => {
  byId('counter').textContent = `${length} / 14`;
  byId('counter').toggleAttribute('data-full', remaining <= 0);
  byId('error').textContent = shownErrors.join(' ');
  byId('notice').textContent = overflowed ? 'Refused: too long.' : '';
});

devtools(code, { label: 'Code', keys: ['value', 'overflowed', 'valid', 'touched'] });
