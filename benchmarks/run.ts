// Usage: npm run bench [-- --write | --check | SUITE…]
import { parseArgs } from 'node:util';
import { FULL, SMOKE } from './measure.ts';
import type { Section } from './report/table.ts';

// The peers read this when they load, so they are imported after it is set.
process.env.NODE_ENV = 'production';
const { suites } = await import('./suites/index.ts');
const { summary, writeReport } = await import('./report/write.ts');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: 'boolean' }, check: { type: 'boolean' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(suites, name));
if (unknown)
  throw new Error(`No suite "${unknown}". There are: ${Object.keys(suites).join(', ')}.`);
if (values.write && (values.check || positionals.length > 0)) {
  throw new Error('--write takes all its figures from one full run, so it goes alone.');
}

const sections = new Map<string, Section>();
for (const [name, { title, run }] of Object.entries(suites)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const section = await run(values.check ? SMOKE : FULL);
  sections.set(name, section);
  console.log(values.check ? `${name}: ran` : `\n${title}\n\n${section.table}`);
}
if (!values.check) console.log(`\nTargets\n\n${summary(sections)}`);
if (values.write) await writeReport(sections);
