import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/pack.ts';
import { openPage } from './app.ts';
import { serveIn, snapshotRepository } from './project.ts';

const clone = join(temporaryFolder(), 'clone');

test('npm start in a new clone installs no test tool, and serves every page', async () => {
  await snapshotRepository(clone);
  const address = await serveIn(clone, ['npm', 'start'], { PORT: '0' });
  const installed = readdirSync(join(clone, 'node_modules/.pnpm'));
  expect(
    installed.filter((name) => /^(vitest|eslint|playwright|typedoc|next)@/.test(name)),
  ).toEqual([]);

  const page = await openPage();
  const failed = [];
  page.on('response', (response) => response.status() >= 400 && failed.push(response.url()));
  for (const name of readdirSync(join(clone, 'examples/pages'))) {
    await page.goto(`${address}/${name}/`, { timeout: 0 });
    await page.locator('#demo > *').first().waitFor({ state: 'attached' });
  }
  expect(failed).toEqual([]);
});
