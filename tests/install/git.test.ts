import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { listFiles, root } from '../../scripts/workspace.mjs';
import { temporaryFolder } from '../support/pack.ts';
import { appIds, copyApp, expectAppToWork, openPage } from './app.ts';
import { dependOn, runIn, serveIn, snapshotRepository } from './project.ts';

const folder = temporaryFolder();
const firstProject = join(folder, 'first');
const firstPage = readFileSync(join(root, 'docs/getting-started.md'), 'utf8');
const [install, start] = [...firstPage.matchAll(/```sh\n([^]*?)\n```/g)].map(([, lines]) => lines);
const files = [...firstPage.matchAll(/Save this as `(.+)`:\n\n```\w+\n([^]*?)```/g)];

// The first page's first step. It is the slow one, so the apps below use what it installed.
beforeAll(async () => {
  const repository = join(folder, 'repository');
  await snapshotRepository(repository);
  mkdirSync(firstProject);
  const began = performance.now();
  for (const line of install.replace('<url>', pathToFileURL(repository).href).split('\n')) {
    await runIn(firstProject, ...line.split(' '));
  }
  console.log(`The install took ${Math.round((performance.now() - began) / 1000)} s.`);
  await runIn(folder, 'tar', '-czf', 'keelform.tgz', '-C', 'first/node_modules', 'keelform');
});

test("the first page's steps give a validated form with a draft", async () => {
  for (const [, name, text] of files) writeFileSync(join(firstProject, name), text);
  const address = await serveIn(firstProject, `${start} --host 127.0.0.1 --port 0`.split(' '));
  const page = await openPage();
  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  const input = (label) => page.getByLabel(label);
  const values = () =>
    Promise.all(['Name', 'Email', 'Password'].map((label) => input(label).inputValue()));
  const messages = () => page.locator('p:not(:empty)').allTextContents();
  const submit = () => page.getByRole('button', { name: 'Join' }).click();

  await page.goto(address);
  await submit();
  await expect
    .poll(messages)
    .toEqual(['Enter your name.', 'Enter an email address.', 'Use at least 8 characters.']);
  await expect.poll(() => page.locator(':focus').getAttribute('name')).toBe('name');

  await input('Name').fill('Ada');
  await input('Email').fill('ada@example.com');
  await input('Password').fill('anchors aweigh');
  await expect.poll(messages).toEqual([]);

  await page.reload();
  await expect.poll(values).toEqual(['Ada', 'ada@example.com', '']);

  await input('Password').fill('anchors aweigh');
  await submit();
  await expect.poll(messages).toEqual(['Welcome aboard.']);
  expect(logged).toContain('Joining as ada@example.com');
  await page.reload();
  await expect.poll(values).toEqual(['', '', '']);
});

test.each(appIds)('a Vite app builds and runs from keelform/%s', async (id) => {
  const project = join(folder, id);
  copyApp(id, project);
  for (const file of listFiles(project).map((name) => join(project, name))) {
    const text = readFileSync(file, 'utf8');
    writeFileSync(
      file,
      text.replaceAll('@keelform/core', 'keelform').replaceAll('@keelform/', 'keelform/'),
    );
  }
  dependOn(project, { keelform: `file:${join(folder, 'keelform.tgz')}` });
  await expectAppToWork(project);
});
