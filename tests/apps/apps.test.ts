import { beforeAll, describe, expect, test } from 'vitest';
import { apps } from '../../examples/apps/apps.ts';
import { capture } from '../../scripts/programs.mjs';
import { launchChromium } from '../support/chromium.ts';
import { checkLeaving } from './cases/leaving.ts';
import { checkRows } from './cases/rows.ts';
import { checkSubmitting } from './cases/submitting.ts';
import { checkWithoutJavaScript } from './cases/without-javascript.ts';
import { serve } from './serve.ts';
import { visit } from './visit.ts';

let browser;
beforeAll(async () => {
  browser = await launchChromium();
  return () => browser.close();
});

// In one file, so that one app is built at a time.
describe.each(Object.keys(apps))('%s:', (name) => {
  let served;
  beforeAll(async () => {
    served = await serve(apps[name]);
    return served.close;
  });
  const open = async (options) => ({
    user: await visit(browser, served.network, options),
    network: served.network,
  });

  test('its types are sound', async () => {
    const { directory, check } = apps[name];
    await expect(capture(check[0], check.slice(1), { cwd: directory })).resolves.toBeTypeOf(
      'string',
    );
  }, 300_000);

  describe('submitting', () => checkSubmitting(open));
  describe('leaving', () => checkLeaving(open));
  describe('rows', () => checkRows(open));
  describe('without JavaScript', () => checkWithoutJavaScript(open));
});
