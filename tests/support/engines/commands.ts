import type { BrowserCommand } from 'vitest/node';

/** The part of a page that Playwright, Puppeteer and our WebKit driver have in common. */
export interface InputDevices {
  keyboard: {
    down(key: string): Promise<void>;
    up(key: string): Promise<void>;
    type(text: string): Promise<void>;
  };
  mouse: { click(x: number, y: number): Promise<void> };
}

const devices = (context: unknown): InputDevices => (context as { page: InputDevices }).page;

const typeText: BrowserCommand<[text: string]> = (context, text) =>
  devices(context).keyboard.type(text);

const pressKeys: BrowserCommand<[keys: string[]]> = async (context, keys) => {
  const { keyboard } = devices(context);
  for (const key of keys) await keyboard.down(key);
  for (const key of keys.toReversed()) await keyboard.up(key);
};

const clickAt: BrowserCommand<[x: number, y: number]> = (context, x, y) =>
  devices(context).mouse.click(x, y);

/** The Node half of `../browser/input.ts`. */
export const inputCommands = { typeText, pressKeys, clickAt };
