import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../support/chromium.ts';
import { serveScript } from '../serve-script.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

let browser;
beforeAll(async () => {
  browser = await launchChromium();
  return () => browser.close();
});

describe.each(['react', 'vue'])('with %s-router', (name) => {
  let server;
  beforeAll(async () => {
    server = await serveScript(`import './routers/${name}-app.js'`, '<main></main>');
    return server.close;
  });

  async function edit(text) {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(server.origin);
    await page.getByText('Edit').click();
    await page.locator('input').pressSequentially(text);
    const state = () =>
      expect.poll(() =>
        page.evaluate(
          `[location.pathname, document.querySelector('input')?.value, questions.length]`,
        ),
      );
    async function answer(allowed) {
      await page.waitForFunction('questions.length');
      await page.evaluate(`questions.shift()(${allowed})`);
    }
    return { page, state, answer };
  }

  const ways = [
    ['a link', (page) => page.getByText('Home').click()],
    ['Back', (page) => page.evaluate('history.back()')],
  ];

  test.each(ways)('%s asks about a dirty form, stays on no and leaves on yes', async (_, leave) => {
    const { page, state, answer } = await edit('keel');
    await leave(page);
    await answer(false);
    await state().toEqual(['/edit', 'keel', 0]);
    await leave(page);
    await answer(true);
    await state().toEqual(['/', undefined, 0]);
  });

  test.each(ways)('%s leaves a saved form without asking', async (_, leave) => {
    const { page, state } = await edit('keel');
    await page.getByText('Save').click();
    await leave(page);
    await state().toEqual(['/', undefined, 0]);
  });

  test('a second click shares the question that is open', async () => {
    const { page, state, answer } = await edit('keel');
    await page.getByText('Home').click({ clickCount: 2 });
    await state().toEqual(['/edit', 'keel', 1]);
    await answer(true);
    await state().toEqual(['/', undefined, 0]);
  });

  test('the docs show the code that is tested here', () => {
    const code = read(`${name}-router.ts`)
      .replace('@keelform/core', 'keelform')
      .replaceAll('@keelform/', 'keelform/');
    expect(read('../../../docs/drafts.md')).toContain(`\`\`\`ts\n${code}\`\`\``);
  });
});
