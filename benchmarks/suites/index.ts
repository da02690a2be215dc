import type { Effort } from '../measure.ts';
import type { Section } from '../report/table.ts';
import { bundle } from './bundle.ts';
import { field } from './field.ts';
import { heap } from './heap.ts';
import { check, confirmation, keystroke, zod } from './keystroke.ts';
import { lifecycle } from './lifecycle.ts';
import { react } from './react.ts';
import { scale } from './scale.ts';
import { text } from './text.ts';

interface Suite {
  readonly title: string;
  readonly run: (effort: Effort) => Promise<Section>;
}

export const suites: Readonly<Record<string, Suite>> = {
  field: { title: 'A field on its own', run: field },
  keystroke: { title: 'A keystroke in a form', run: keystroke },
  scale: { title: 'A keystroke in a very large form', run: scale },
  confirmation: { title: 'With a confirmation field', run: confirmation },
  check: { title: 'With a debounced check', run: check },
  zod: { title: 'With a Zod schema', run: zod },
  lifecycle: { title: 'Create, subscribe, validate and submit', run: lifecycle },
  heap: { title: 'Memory', run: heap },
  react: { title: 'React in Chromium, 1,000 fields', run: react },
  text: { title: 'Long limited text', run: text },
  bundle: { title: 'Bundle size', run: bundle },
};
