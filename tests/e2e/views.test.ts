import { launch } from 'puppeteer-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { chromiumArgs, findChromium } from '../../scripts/browsers.mjs';
import { evaluatorOf, launchChromium } from '../support/chromium.ts';
import { serveScript } from './serve-script.ts';

// The log is kept in sessionStorage, so that it outlasts the page.
const script = `
  import { createStack, createView } from '@keelform/core';
  import { bindHistory, observeView } from '@keelform/dom';

  const say = (line) => (sessionStorage.log = (sessionStorage.log ?? '') + line + ';');
  const page = createView();
  window.stack = createStack({
    parent: page,
    setup({ screen, view }) {
      view.onAppear(() => say(screen + ' appear'));
      view.onDisappear(() => say(screen + ' disappear'));
      view.onDismiss(() => say(screen + ' dismiss'));
    },
  });
  page.onDismiss((reason) => say('page ' + reason));
  addEventListener('pageshow', ({ persisted }) => (window.fromCache = persisted));
  Object.assign(window, { observeView, stopObservingPage: observeView(document.body, page) });
  stack.push('list');
  if (location.pathname === '/detail') stack.push('detail');
  bindHistory(stack, { url: (screen) => '/' + screen });
`;

let origin;
beforeAll(async () => {
  const server = await serveScript(script, '<body>App');
  origin = server.origin;
  return server.close;
});

async function open(options) {
  const browser = await launchChromium(options);
  onTestFinished(() => browser.close());
  const page = await (await browser.newContext()).newPage();
  await page.goto(`${origin}/list`);
  const run = await evaluatorOf(page);
  const until = (expression) => expect.poll(() => run(expression));
  const log = () => until(`sessionStorage.log.split(';').slice(0, -1)`);
  const screens = () =>
    until(`[location.pathname, ...stack.getSnapshot().entries.map((entry) => entry.screen)]`);
  return { page, run, until, log, screens };
}

test('a background tab is hidden, and appears when it comes to the front', async () => {
  // Playwright makes every page believe that it is in front.
  const browser = await launch({
    executablePath: findChromium(),
    args: [...chromiumArgs, '--no-sandbox'],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${origin}/list`);
  const log = () => expect.poll(() => page.evaluate('sessionStorage.log'));
  await log().toBe('list appear;');
  await (await browser.newPage()).bringToFront();
  await log().toBe('list appear;list disappear;');
  await page.bringToFront();
  await log().toBe('list appear;list disappear;list appear;');
});

test('the back/forward cache hides a page, and the same views appear on return', async () => {
  const { run, until, log } = await open({ backForwardCache: true });
  await run(`window.signal = stack.getSnapshot().entries[0].view.signal; location = '/elsewhere'`);
  await until('document.body.innerText').toBe('Elsewhere');
  await log().toEqual(['list appear', 'list disappear']);
  await run('history.back()');
  await until('window.fromCache').toBe(true);
  await log().toEqual(['list appear', 'list disappear', 'list appear']);
  expect(await run('signal.aborted')).toBe(false);
});

test('unloading a page dismisses every screen, and leaves the history alone', async () => {
  const { page, run, log, screens } = await open();
  await run(`stack.push('detail'); sessionStorage.clear()`);
  await page.goto(`${origin}/elsewhere`);
  await log().toEqual(['detail disappear', 'detail dismiss', 'list dismiss', 'page unloaded']);
  await page.goBack();
  await screens().toEqual(['/detail', 'list', 'detail']);
});

test('screens that are observed one by one go top first, and leave the history alone', async () => {
  const { page, run, log, screens } = await open();
  await run(`
    stack.push('detail');
    stopObservingPage();
    for (const { view } of stack.getSnapshot().entries) observeView(document.body, view);
    sessionStorage.clear();
    for (const name of ['go', 'pushState', 'replaceState']) {
      history[name] = () => (sessionStorage.log += name + ';');
    }
  `);
  await page.reload();
  await log().toEqual([
    ...['detail disappear', 'detail dismiss', 'list dismiss'],
    ...['list appear', 'list disappear', 'detail appear'],
  ]);
  await screens().toEqual(['/detail', 'list', 'detail']);
});

test('after a reload, Back pops the stack that the page rebuilt, with no entry added', async () => {
  const { page, run, screens } = await open();
  await run(`stack.push('detail')`);
  const length = await run('history.length');
  await page.reload();
  await screens().toEqual(['/detail', 'list', 'detail']);
  await run('history.back()');
  await screens().toEqual(['/list', 'list']);
  expect(await run('history.length')).toBe(length);
});

test('after a reload, the address follows a page that starts again from its root', async () => {
  const { page, run, screens } = await open();
  await run(`stack.push('other')`);
  await page.reload();
  await screens().toEqual(['/list', 'list']);
});

test('a stack deeper than the history can hold still pops to its root', async () => {
  const { run, screens } = await open();
  await run(`for (let i = 0; i < 70; i++) stack.push('screen' + i)`);
  await expect.poll(() => run('history.length')).toBe(50);
  await run('stack.popToRoot()');
  await screens().toEqual(['/list', 'list']);
  await run(`stack.push('detail'); history.back()`);
  await screens().toEqual(['/list', 'list']);
});
