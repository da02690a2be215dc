import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/pack.ts';
import { expectCommit } from './checkout.ts';

const folder = temporaryFolder();
const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
const git = (...args) =>
  execFileSync('git', [...identity, ...args], { cwd: folder, encoding: 'utf8' }).trim();

test('a shallow clone is told how to fetch the release', () => {
  const [full, shallow] = [join(folder, 'full'), join(folder, 'shallow')];
  git('init', '--quiet', full);
  for (const subject of ['Release', 'Go on']) {
    git('-C', full, 'commit', '--allow-empty', '--no-gpg-sign', '-m', subject);
  }
  git('clone', '--quiet', '--depth=1', pathToFileURL(full).href, shallow);
  const release = git('-C', full, 'rev-parse', 'HEAD~');

  expect(() => expectCommit(release, full)).not.toThrow();
  expect(() => expectCommit(release, shallow)).toThrow('git fetch --unshallow');
  expect(() => expectCommit('0'.repeat(40), full)).toThrow('is not here');
});
