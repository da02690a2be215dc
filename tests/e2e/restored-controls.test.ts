import { beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { serveScript } from './serve-script.ts';

const script = `
  import { createForm, createTextField } from '@keelform/core';
  import { bindForm, bindInput } from '@keelform/dom';
  import * as v from 'valibot';

  window.form = createForm({ schema: v.object({ note: v.string(), news: v.boolean(), plan: v.string() }), initial: { plan: 'free' } });
  window.search = createTextField();
  bindForm(document.forms[0], form);
  bindInput(document.querySelector('#search'), search);
`;
const body = `<input id="search"><a href="/elsewhere">Leave</a><form>
  <input name="note"><input name="news" type="checkbox"><select name="plan"><option>free<option>pro</select>
</form>`;

let server, browser;
beforeAll(async () => {
  server = await serveScript(script, body);
  browser = await launchChromium();
  return () => (server.close(), browser.close());
});

test('what the browser puts back after Back is an edit, which a load keeps', async () => {
  const page = await browser.newPage();
  await page.goto(server.origin);
  await page.locator('#search').pressSequentially('boats');
  await page.locator('[name=note]').pressSequentially('keel');
  await page.locator('[name=news]').check();
  await page.locator('[name=plan]').selectOption('pro');
  await page.locator('a').click();
  await page.waitForURL('**/elsewhere');
  await page.goBack();

  const typed = { note: 'keel', news: true, plan: 'pro' };
  await expect.poll(() => page.evaluate('form.getValues()')).toEqual(typed);
  expect(await page.evaluate('search.getSnapshot().value')).toBe('boats');
  await page.evaluate('form.load({ note: "stored" })');
  expect(await page.locator('[name=note]').inputValue()).toBe('keel');
});
