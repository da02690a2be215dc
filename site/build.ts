import { cpSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build, serve } from 'vitepress';
import { OUTPUT, PAGES } from './folders.ts';
import { gatherPages } from './pages.ts';
import { writeReference } from './reference.ts';

const { values } = parseArgs({ options: { serve: { type: 'boolean' }, base: { type: 'string' } } });
const { base } = values;

rmSync(PAGES, { recursive: true, force: true });
gatherPages();
await writeReference();
// Mermaid's own bundle, since bundling it again would take longer than all the rest.
const mermaid = fileURLToPath(import.meta.resolve('mermaid/dist/mermaid.min.js'));
cpSync(mermaid, join(PAGES, 'public/mermaid.js'));

await build(import.meta.dirname, { base });
console.log(`The site is in ${relative('.', OUTPUT)}. To read it: npm run docs -- --serve`);
if (values.serve) await serve({ root: import.meta.dirname, base });
