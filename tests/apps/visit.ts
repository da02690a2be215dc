import { expect, onTestFinished } from 'vitest';

/** Opens an app in a fresh profile, as a person would. Any uncaught error fails the test. */
export async function visit(browser, network, { javaScriptEnabled = true } = {}) {
  network.mend();
  const context = await browser.newContext({ baseURL: network.origin, javaScriptEnabled });
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => /hydrat/i.test(message.text()) && errors.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  await page.addInitScript(() => {
    // bindForm listens for keys on its element, which no framework here does.
    const { addEventListener } = EventTarget.prototype;
    HTMLFormElement.prototype.addEventListener = function (type, ...rest) {
      if (type === 'keydown') this.isBound = true;
      addEventListener.call(this, type, ...rest);
    };
  });

  // Next.js keeps the pages that were left in the document, hidden.
  const shown = (locator) => locator.filter({ visible: true });
  const field = (label) => shown(page.getByLabel(label, { exact: true }));
  const button = (name) => page.getByRole('button', { name, exact: true });
  const ready = () =>
    javaScriptEnabled
      ? page.waitForFunction(() =>
          [...document.forms].some((form) => form.isBound && form.checkVisibility()),
        )
      : field('Title').waitFor();

  const user = {
    page,
    field,
    button,
    /** The kind of each question that has been put: `confirm` or `beforeunload`. */
    questions: [],
    /** Whether the user agrees to leave. */
    leaves: true,
    ready,
    follow: (name) => page.getByRole('link', { name }).click(),
    text: () => page.locator('main').innerText(),
    talks: () => field('Talk').evaluateAll((inputs) => inputs.map(({ value }) => value)),
    drafts: () =>
      page.evaluate(() => Object.keys(sessionStorage).filter((key) => /^event/.test(key))),
    isFocused: (locator) => locator.evaluate((element) => element === document.activeElement),
    expectStatus: (text) => expect.poll(() => page.getByRole('status').innerText()).toContain(text),
    async expectPage(path) {
      await expect.poll(() => new URL(page.url()).pathname).toBe(path);
      await (path === '/edit'
        ? ready()
        : page.getByRole('link', { name: 'Edit the event' }).waitFor());
    },
    async reload() {
      user.leaves = true;
      await page.reload();
      await ready();
    },
  };
  page.on('dialog', (dialog) => {
    user.questions.push(dialog.type());
    void (user.leaves ? dialog.accept() : dialog.dismiss());
  });
  await page.goto('/edit');
  await ready();
  return user;
}

let titles = 0;

/** An app keeps what earlier tests have saved, so each types a title of its own. */
export const newTitle = () => `Regatta ${++titles}`;
