import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { settingsOf } from '../../examples/apps/apps.ts';
import { capture } from '../../scripts/programs.mjs';
import { startNetwork } from './network.ts';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Builds an app for production, and serves it behind a network that the tests control. */
export async function serve(app) {
  // Vitest's own settings would tell the frameworks that they are under test.
  const outsideVitest = ({ cwd, env }) => ({
    cwd,
    env: Object.fromEntries(
      Object.entries(env).filter(
        ([name]) => !/^(VITEST|TEST$|MODE$|DEV$|PROD$|SSR$|BASE_URL$)/.test(name),
      ),
    ),
  });
  if (process.env.KEELFORM_REUSE_BUILDS !== '1') {
    await capture(process.execPath, app.build, outsideVitest(settingsOf(app, 0)));
  }

  const port = await freePort();
  const network = await startNetwork(port);
  const settings = outsideVitest(settingsOf(app, port, network.origin));
  const server = spawn(process.execPath, app.serve, settings);
  const ended = once(server, 'exit');
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
  async function close() {
    network.close();
    server.kill('SIGKILL');
    await ended;
  }

  for (let tries = 0; tries < 600 && server.exitCode === null; tries++) {
    const response = await fetch(`${network.origin}/edit`).catch(() => undefined);
    if (response?.ok) return { network, close };
    if (response) break;
    await setTimeout(100);
  }
  await close();
  throw new Error(`The app did not start.\n${log}`);
}
