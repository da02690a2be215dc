import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findPages } from './shell/server/pages.ts';
import { axeViolations, useGallery } from './shell/testing.ts';

const pages = await findPages(join(import.meta.dirname, 'pages'));
const gallery = useGallery();

test.each(['/', ...pages.map(({ name }) => `/${name}/`)])(
  '%s is clean under axe in light and dark, and fits a phone',
  async (path) => {
    const page = await gallery.open(path, { colorScheme: 'light', reducedMotion: 'reduce' });
    expect(await page.locator('h1').count()).toBe(1);
    expect(await axeViolations(page)).toEqual([]);

    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 320, height: 640 });
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      320,
    );
  },
);
