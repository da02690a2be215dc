import { createTextField, fieldMachine } from '@keelform/core';
import { bindInput } from '@keelform/dom';
import { byId, devtools, inspector, render } from '../../shell/client/index.ts';

const title = createTextField({
  initial: 'Fair winds',
  inspect: inspector('Model', fieldMachine),
});

bindInput(byId('first'), title, { inspect: inspector('First input') });
bindInput(byId('second'), title, { inspect: inspector('Second input') });
render(title, ({ value }) => (byId('label').textContent = value));

byId('write').addEventListener('click', () => title.set('Following seas'));
byId('reset').addEventListener('click', () => title.reset());

devtools(title, { label: 'Model', keys: ['value', 'dirty'] });
