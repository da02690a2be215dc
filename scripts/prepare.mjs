import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.mjs';

// A git-URL install builds here. A checkout that has set itself up builds when a script asks.
const isCheckout = existsSync(join(root, '.tools'));
const isPacking = ['pack', 'publish'].includes(process.env.npm_command);

// npm prepares its clone twice: as it installs the build's tools there, and then to pack it.
const isFirstOfTwo = '_PACOTE_NO_PREPARE_' in process.env;
const justBuilt = join(root, '.cache/just-built');

if (existsSync(justBuilt)) {
  rmSync(justBuilt, { recursive: true });
} else if (!isCheckout || isPacking) {
  await import('./build.mjs');
  if (isFirstOfTwo && !process.exitCode) mkdirSync(justBuilt, { recursive: true });
}
