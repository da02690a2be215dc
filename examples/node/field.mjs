// A field needs no DOM. After `npm run build`: node examples/node/field.mjs
import { createTextField, rules, textStream } from '@keelform/core';

const taken = new Set(['harbour']);

const name = createTextField({
  maxLength: 10,
  transform: (text) => text.toLowerCase(),
  rules: [rules.minLength(3)],
  check: { debounce: 300, run: async (text) => (taken.has(text) ? 'That is taken.' : undefined) },
});

textStream(name).subscribe({
  next: (text) => console.log(`text: ${JSON.stringify(text)}`),
  complete: () => console.log('disposed'),
});

for (const typed of ['Ha', 'Harbour', 'Harbour⛵lighthouse']) {
  name.input(typed);
  const valid = await name.validate();
  const { remaining, overflowed, errors } = name.getSnapshot();
  console.log(`  ${remaining} left${overflowed ? ', cut' : ''}: ${valid ? 'valid' : errors[0]}`);
}

name.dispose();
