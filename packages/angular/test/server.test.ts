import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { fixture } from '../../../tests/support/browser/index.ts';

test("a server's HTML has each kind of value, also one that loads late, but no password", async () => {
  const html = await commands.renderMarkup();
  expect([...new FormData(fixture(`<form>${html}</form>`))]).toEqual([
    ['title', '"Late"'],
    ['pin', ''],
    ['poem', '\n</textarea>'],
    ['starts', '2030-05'],
    ['agreed', 'yes'],
    ['days', 'sun'],
    ['days', 'sun'],
  ]);
  expect(html).not.toContain('4711');
});
