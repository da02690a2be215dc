import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { generate } from './index.mjs';
import { runOrFail } from '../programs.mjs';
import { listFiles, root } from '../workspace.mjs';

const files = await generate();

for (const name of listFiles(join(root, 'api'))) {
  if (!(`api/${name}` in files)) rmSync(join(root, 'api', name));
}
for (const [name, text] of Object.entries(files)) {
  const path = join(root, name);
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  console.log(`Updated ${name}.`);
  if (name === 'package.json') {
    await runOrFail('pnpm', ['install', '--no-frozen-lockfile'], { cwd: root });
  }
}
