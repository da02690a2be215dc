import type { Effort } from '../measure.ts';
import { valibot, zod3, zod4 } from '../ordinary/form.ts';
import type { Section } from '../report/table.ts';
import { bundle } from './bundle.ts';
import { field } from './field.ts';
import { masks } from './formats.ts';
import { growth } from './growth.ts';
import { heap } from './heap.ts';
import { check, confirmation, keystroke, zod } from './keystroke.ts';
import { lifecycle } from './lifecycle.ts';
import { ordinary, ordinaryLife, ordinaryScale } from './ordinary.ts';
import { react } from './react.ts';
import { release } from './release.ts';
import { scale } from './scale.ts';
import { text } from './text.ts';

interface Suite {
  readonly title: string;
  readonly run: (effort: Effort) => Promise<Section>;
}

export const suites: Readonly<Record<string, Suite>> = {
  zod4: { title: 'The ordinary form, with Zod 4', run: ordinary(zod4) },
  zod3: { title: 'With Zod 3', run: ordinary(zod3) },
  valibot: { title: 'With Valibot', run: ordinary(valibot) },
  large: { title: 'The ordinary form at 10,000 fields', run: ordinaryScale },
  life: { title: 'Create, subscribe, validate and submit it', run: ordinaryLife },
  react: { title: 'React in Chromium, 1,000 fields', run: react },
  growth: { title: 'How costs grow', run: growth },
  heap: { title: 'Memory', run: heap },
  bundle: { title: 'Bundle size', run: bundle },
  keystroke: { title: 'A password with fixed messages', run: keystroke },
  scale: { title: 'That password in a very large form', run: scale },
  confirmation: { title: 'With a confirmation field', run: confirmation },
  check: { title: 'With a debounced check', run: check },
  zod: { title: 'With a Zod schema', run: zod },
  lifecycle: { title: 'Create, subscribe, validate and submit a flat form', run: lifecycle },
  field: { title: 'A field on its own', run: field },
  text: { title: 'Long limited text', run: text },
  formats: { title: 'Formats, beside mask libraries', run: masks },
  release: { title: 'Beside the last release', run: release },
};
