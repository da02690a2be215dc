import { readFileSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { cpus, totalmem, type as system } from 'node:os';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { table, type Section } from './table.ts';

const docs = new URL('../../docs/', import.meta.url);

export function summary(sections: ReadonlyMap<string, Section>): string {
  const rows = [...sections.values()]
    .flatMap(({ verdicts }) => verdicts)
    .map(({ work, target, measured, met }) => [work, target, measured, met ? 'met' : '**missed**']);
  return table(['Work', 'Target', 'Measured', ''], rows);
}

function manifest(folder: string): { version: string; dependencies: object } {
  return JSON.parse(readFileSync(new URL(`../${folder}/package.json`, import.meta.url), 'utf8'));
}

function setting(): string {
  const versions = Object.keys(manifest('.').dependencies)
    .filter((name) => !/^@(keelform|types)\//.test(name))
    .map((name) => `${name} ${manifest(`node_modules/${name}`).version}`);
  const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Node ${process.versions.node} on ${system()}, ${machine}, ${memory}. Versions: ${versions.join(', ')}.`;
}

/** Puts each table between its two markers in docs/performance.md, and draws the chart beside it. */
export async function writeReport(sections: ReadonlyMap<string, Section>): Promise<void> {
  const filepath = fileURLToPath(new URL('performance.md', docs));
  let page = await readFile(filepath, 'utf8');
  const blocks = new Map([...sections].map(([name, section]) => [name, section.table]));
  blocks.set('targets', summary(sections)).set('setting', setting());
  for (const [name, block] of blocks) {
    const between = new RegExp(`(?<=<!-- ${name} -->)[^]*?(?=<!-- /${name} -->)`);
    if (!between.test(page)) throw new Error(`docs/performance.md has no <!-- ${name} --> block.`);
    page = page.replace(between, () => `\n\n${block}\n\n`);
  }
  await writeFile(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
  for (const [name, { chart }] of sections) {
    if (chart) await writeFile(new URL(`${name}.svg`, docs), chart);
  }
}
