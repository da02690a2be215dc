import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from '../../scripts/generate/index.mjs';
import { listFiles, root } from '../../scripts/workspace.mjs';

const files = await generate();
const advice = 'If the change is meant, run "npm run generate" and commit the result';

test.each(Object.keys(files))('%s matches the built packages', (name) => {
  const path = join(root, name);
  expect(files[name], advice).toBe(existsSync(path) ? readFileSync(path, 'utf8') : '');
});

test('api/ reports on no package that has gone', () => {
  const strays = listFiles(join(root, 'api'), 'api/').filter((name) => !(name in files));
  expect(strays, advice).toEqual([]);
});
