// Usage: npm run bench [-- --write | --check | --processes N | SUITE…]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { SMOKE } from './measure.ts';
import type { Section } from './report/table.ts';
import type { Outcome, Task } from './worker.ts';

// The peers read this when they load, so they are imported after it is set.
process.env.NODE_ENV = 'production';
const { suites } = await import('./suites/index.ts');
const { summary, writeReport } = await import('./report/write.ts');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    write: { type: 'boolean' },
    check: { type: 'boolean' },
    processes: { type: 'string', default: '5' },
  },
});
const processes = Number(values.processes);
const unknown = positionals.find((name) => !Object.hasOwn(suites, name));
if (unknown)
  throw new Error(`No suite "${unknown}". There are: ${Object.keys(suites).join(', ')}.`);
if (!Number.isInteger(processes) || processes < 1) {
  throw new Error(`--processes takes a whole number of 1 or more, but got "${values.processes}".`);
}
if (values.write && (values.check || positionals.length > 0 || processes < 5)) {
  throw new Error('--write takes all its figures from one full run, so it goes alone.');
}

/** Runs a suite in one new process after another. Each hands its figures on to the next. */
async function measure(suite: string): Promise<Section> {
  let outcome: Outcome | undefined;
  for (let turn = 0; turn < processes; turn++) {
    const worker = fork(new URL('worker.ts', import.meta.url));
    worker.once('message', (message) => (outcome = message as Outcome));
    worker.send({ suite, earlier: outcome?.taken ?? [] } satisfies Task);
    const [code] = await once(worker, 'close');
    if (code !== 0) throw new Error(`The suite "${suite}" has failed.`);
    // It measures nothing that varies.
    if (!outcome?.taken.length) break;
  }
  return (outcome as Outcome).section;
}

const sections = new Map<string, Section>();
for (const [name, { title, run }] of Object.entries(suites)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const section = await (values.check ? run({ ...SMOKE, earlier: [], taken: [] }) : measure(name));
  sections.set(name, section);
  console.log(values.check ? `${name}: ran` : `\n${title}\n\n${section.table}`);
}
if (!values.check) console.log(`\nTargets\n\n${summary(sections)}`);
if (values.write) await writeReport(sections);
