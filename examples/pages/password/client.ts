import { createTextField, fieldMachine, rules } from '@keelform/core';
import { bindInput } from '@keelform/dom';
import { byId, devtools, element, inspector, render } from '../../shell/client/index.ts';

const password = createTextField({
  rules: [
    rules.uppercase(),
    rules.symbol('!&^%$#@()/'),
    rules.digit(),
    rules.minLength(17, { label: 'Longer than 16 characters', message: 'Make it longer.' }),
  ],
  inspect: inspector('Password', fieldMachine),
});

const input = byId<HTMLInputElement>('password');
bindInput(input, password);

render(password, ({ rules, shownErrors }) => {
  const lines = rules.map(({ label, met }) => {
    const state = element('span', 'visually-hidden', met ? ': met' : ': not met');
    const line = element('li', '', label, state);
    line.toggleAttribute('data-met', met);
    return line;
  });
  byId('checklist').replaceChildren(...lines);
  say('progress', `${rules.filter(({ met }) => met).length} of 4 rules met`);
  say('error', shownErrors[0] ?? '');
});

// A screen reader repeats a live region each time that it is written.
function say(id: string, text: string): void {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

byId('reveal').addEventListener('click', () => {
  const hidden = input.type === 'password';
  input.type = hidden ? 'text' : 'password';
  byId('reveal').textContent = hidden ? 'Hide' : 'Show';
});

devtools(password, { label: 'Password', keys: ['value', 'valid', 'touched'] });
