import { createTextField } from '@keelform/core';
import { bindInput } from '@keelform/dom';
import { patternFormat } from '@keelform/formats';
import { phoneFormat } from '@keelform/formats/phone';

const field = createTextField({ format: patternFormat('aaaaa') });
bindInput(document.querySelector('input'), field);
field.subscribe(({ value }) => {
  document.querySelector('output').value = value;
});

const phone = phoneFormat({ country: 'US' }).write('+12133734253');
if (phone !== '(213) 373-4253') throw new Error(`The phone format wrote ${phone}.`);
