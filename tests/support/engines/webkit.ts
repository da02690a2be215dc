import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { findBrowser } from '../../../scripts/browsers.mjs';
import type { InputDevices } from './commands.ts';
import { provider, type Engine } from './provider.ts';

/** WebDriver spells keys that type nothing as private-use characters. */
const namedKeys: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  Meta: '\uE03D',
};

function keyAction(type: 'keyDown' | 'keyUp', key: string): object {
  const value = namedKeys[key] ?? key;
  if ([...value].length > 1) throw new Error(`No key "${key}". Add it to ${import.meta.filename}.`);
  return { type, value };
}

function inputDevices(perform: (source: object) => Promise<unknown>): InputDevices {
  const keys = async (...actions: object[]): Promise<void> => {
    await perform({ type: 'key', id: 'keyboard', actions });
  };
  return {
    keyboard: {
      down: (key) => keys(keyAction('keyDown', key)),
      up: (key) => keys(keyAction('keyUp', key)),
      async type(text) {
        for (const key of text) await keys(keyAction('keyDown', key), keyAction('keyUp', key));
      },
    },
    mouse: {
      async click(x, y) {
        const actions = [
          { type: 'pointerMove', x, y, duration: 0 },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ];
        await perform({ type: 'pointer', id: 'mouse', actions });
      },
    },
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts the driver on a display of its own, which also gives it a clipboard of its own. */
async function startDriver(): Promise<{ origin: string; stop: () => void }> {
  const program = findBrowser('webkit');
  const screen = spawn('Xvfb', ['-displayfd', '3', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const display = await new Promise<string>((resolve, reject) => {
    (screen.stdio[3] as Readable).once('data', (number) => resolve(`:${String(number).trim()}`));
    screen.once('exit', (code) => reject(new Error(`Xvfb exited with ${code}.`)));
  });
  const port = await freePort();
  const driver = spawn(program, ['--host=127.0.0.1', `--port=${port}`], {
    stdio: 'ignore',
    env: { ...process.env, DISPLAY: display, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1' },
  });
  const stop = (): void => {
    process.off('exit', stop);
    driver.kill();
    screen.kill();
  };
  process.on('exit', stop);

  const origin = `http://127.0.0.1:${port}`;
  for (let attempt = 0; attempt < 300 && driver.exitCode === null; attempt++) {
    if (await fetch(`${origin}/status`).catch(() => false)) return { origin, stop };
    await sleep(100);
  }
  stop();
  throw new Error(`${program} did not start listening on ${origin}.`);
}

async function launch(): Promise<Engine> {
  const { origin, stop } = await startDriver();
  const request = async (method: string, path: string, body?: object) => {
    const response = await fetch(origin + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error}. ${value.message}`);
    return value;
  };
  try {
    const session = `/session/${(await request('POST', '/session', { capabilities: {} })).sessionId}`;
    await request('POST', `${session}/window/rect`, { width: 1100, height: 900 });
    return {
      page: inputDevices((source) => request('POST', `${session}/actions`, { actions: [source] })),
      goto: (url) => request('POST', `${session}/url`, { url }),
      close: () => request('DELETE', session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

/** WebKitGTK, over the WebDriver protocol. */
export const webkit = provider('webkit', launch);
