import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/pack.ts';
import { dependOn, installers, runIn, serveIn, tarballs } from './project.ts';

const folder = temporaryFolder();
const ng = 'node_modules/@angular/cli/bin/ng.js';
const poll = <T>(read: () => T) => expect.poll(read, { timeout: 120_000 });

function edit(path: string, change: (text: string) => string): void {
  writeFileSync(path, change(readFileSync(path, 'utf8')));
}

// The app as it stands is on the oldest Angular. This one needs the Node that the tools run on.
test('Angular 22 links the package, and a hot reload keeps the field and the view', async () => {
  const project = join(folder, 'app');
  cpSync(join(import.meta.dirname, 'apps/angular'), project, { recursive: true });
  edit(join(project, 'package.json'), (text) =>
    text.replaceAll('~21.0.0', '^22.0.0').replace('~5.9.0', '~6.0.0'),
  );
  dependOn(project, await tarballs(project, ['core', 'dom', 'angular']));
  await installers.npm(project);
  await runIn(project, process.execPath, ng, 'build');

  const address = await serveIn(project, [process.execPath, ng, 'serve', '--port', '0']);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const ours = !message.location().url.endsWith('favicon.ico');
    if (ours && /warning|error/.test(message.type())) problems.push(message.text());
  });
  const shown = () => page.locator('h1, mark output').allTextContents();

  await page.goto(address);
  expect(await page.locator('app-code[ng-version]').getAttribute('ng-version')).toMatch(/^22\./);
  await page.locator('input').pressSequentially('ke');
  await poll(shown).toEqual(['First +', 'ke']);

  edit(join(project, 'code.html'), (text) => text.replace('First', 'Second'));
  await poll(shown).toEqual(['Second +', 'ke']);
  await page.locator('input').press('End');
  await page.keyboard.type('elform');
  await poll(shown).toEqual(['Second +', 'keelf']);
  expect(problems).toEqual([]);
});
