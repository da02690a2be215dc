import { beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { serveScript } from './serve-script.ts';

const script = `
  import { createForm } from '@keelform/core';
  import { bindForm } from '@keelform/dom';
  import * as z from 'zod';

  const at = '2026-08-05T10:00:00Z';
  window.form = createForm({
    schema: z.object({ at: z.iso.datetime(), day: z.iso.datetime() }),
    initial: { at, day: at },
  });
  bindForm(document.forms[0], form);
`;
const body = '<form><input name="at" type="datetime-local"><input name="day" type="date"></form>';

let server, browser;
beforeAll(async () => {
  server = await serveScript(script, body);
  browser = await launchChromium();
  return () => (server.close(), browser.close());
});

test("an instant shows in the user's time, and an edit of it is an instant", async () => {
  const page = await browser.newPage({ timezoneId: 'America/New_York' });
  await page.goto(server.origin);
  const [at, day] = [page.locator('[name=at]'), page.locator('[name=day]')];
  expect([await at.inputValue(), await day.inputValue()]).toEqual([
    '2026-08-05T06:00',
    '2026-08-05',
  ]);
  expect(await page.evaluate('form.getSnapshot().dirty')).toBe(false);

  await at.fill('2026-08-05T07:30');
  // In winter, 06:00 in New York is an hour later in UTC.
  await day.fill('2026-12-05');
  expect(await page.evaluate('form.submit()')).toEqual({
    status: 'submitted',
    output: { at: '2026-08-05T11:30:00Z', day: '2026-12-05T11:00:00Z' },
  });
});
