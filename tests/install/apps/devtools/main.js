import { createTextField } from '@keelform/core';
import { devtools } from '@keelform/devtools';

const input = document.querySelector('input');
const field = createTextField({ maxLength: 5 });
input.oninput = () => (input.value = field.input(input.value).value);
devtools(field, { keys: ['value'] });

// The output repeats what the panel shows.
const panel = document.querySelector('keelform-devtools').shadowRoot;
new MutationObserver(() => {
  document.querySelector('output').value = JSON.parse(panel.querySelector('dd').textContent);
}).observe(panel, { childList: true, subtree: true });
