import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.mjs';

// A git-URL install builds here. A checkout that has set itself up builds when a script asks.
const isCheckout = existsSync(join(root, '.tools'));
const isPacking = ['pack', 'publish'].includes(process.env.npm_command);
if (!isCheckout || isPacking) await import('./build.mjs');
