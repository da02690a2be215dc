import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listPackages } from '../workspace.mjs';
import { apiReport, readApi } from './api-report.mjs';
import { diagram } from './diagram.mjs';
import { rootManifest } from './root-manifest.mjs';

const machinesIntroduction = `# State machines

Generated from the exported machines by \`npm run generate\`.

An arrow names its events, each with its guard in brackets. An arrow from "any state" applies throughout the box around it. Where a start dot has several arrows, those regions run side by side. Events that change no state are left out.`;

async function machineSections({ dist }, { module, specifier }, { exported }) {
  const names = exported.map(([name]) => name).filter((name) => /^[a-z]\w*Machine$/.test(name));
  if (names.length === 0) return [];
  const built = await import(pathToFileURL(join(dist, `${module}.js`)).href);
  return names.flatMap((name) => [
    `## ${name}`,
    `From \`${specifier}\`.`,
    `\`\`\`mermaid\n${diagram(built[name])}\n\`\`\``,
  ]);
}

/** What each committed file that derives from the built packages should hold, by its path. */
export async function generate() {
  const files = { 'package.json': rootManifest() };
  const machines = [machinesIntroduction];
  for (const pkg of listPackages()) {
    for (const entry of pkg.entries) {
      const api = readApi(pkg, entry);
      const file = entry.name.replace('@keelform/', '').replaceAll('/', '-');
      files[`api/${file}.md`] = apiReport(entry.name, api);
      machines.push(...(await machineSections(pkg, entry, api)));
    }
  }
  return { ...files, 'docs/machines.md': `${machines.join('\n\n')}\n` };
}
