import { createTextField } from '@keelform/core';
import { bindInput } from '@keelform/dom';

const field = createTextField({ maxLength: 5 });
bindInput(document.querySelector('input'), field);
field.subscribe(({ value }) => {
  document.querySelector('output').value = value;
});
