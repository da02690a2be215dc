import { createTextField, fieldMachine, textStream } from '@keelform/core';
import { bindInput } from '@keelform/dom';
import { debounceTime, skip } from 'rxjs';
import { byId, devtools, inspector, log, render } from '../../shell/client/index.ts';

const message = createTextField({
  maxLength: 30,
  inspect: inspector('Message', fieldMachine),
});

textStream(message)
  .pipe(skip(1), debounceTime(400))
  .subscribe((text) => log(byId('saved'), JSON.stringify(text)));

bindInput(byId('message'), message);

render(message, ({ length, remaining, overflowed }) => {
  byId('counter').textContent = `${length} / 30`;
  byId('counter').toggleAttribute('data-full', remaining <= 0);
  byId('notice').textContent = overflowed ? 'The rest did not fit.' : '';
});

devtools(message, { label: 'Message', keys: ['value', 'length', 'remaining', 'overflowed'] });
