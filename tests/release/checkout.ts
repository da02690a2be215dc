import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { root } from '../../scripts/workspace.mjs';

function git(repository: string, ...args: string[]): Buffer {
  return execFileSync('git', args, { cwd: repository, maxBuffer: Infinity });
}

/** Throws, with the way out, unless `repository` has `commit`. */
export function expectCommit(commit: string, repository = root): void {
  const ask = (...args: string[]) => spawnSync('git', args, { cwd: repository, encoding: 'utf8' });
  if (ask('cat-file', '-e', `${commit}^{commit}`).status === 0) return;
  const shallow = ask('rev-parse', '--is-shallow-repository').stdout?.trim() === 'true';
  throw new Error(
    shallow
      ? `This clone is shallow, and lacks the release ${commit}. Run "git fetch --unshallow".`
      : `The release ${commit} is not here. This check needs git and a full clone.`,
  );
}

/** The files of `commit` that match one of `patterns`, as pairs of path and text. */
export function readFiles(commit: string, ...patterns: RegExp[]): [string, string][] {
  expectCommit(commit);
  return String(git(root, 'ls-tree', '-r', '-z', '--name-only', commit))
    .split('\0')
    .filter((path) => patterns.some((pattern) => pattern.test(path)))
    .map((path) => [path, String(git(root, 'show', `${commit}:${path}`))]);
}

/** Unpacks `commit` for the length of a suite. Inside the checkout, its imports resolve. */
export function checkOut(commit: string): { readonly folder: string } {
  const checkout = { folder: '' };
  beforeAll(() => {
    expectCommit(commit);
    mkdirSync(join(root, '.cache'), { recursive: true });
    checkout.folder = mkdtempSync(join(root, '.cache/release-'));
    execFileSync('tar', ['-x', '-C', checkout.folder], { input: git(root, 'archive', commit) });
  });
  afterAll(() => rmSync(checkout.folder, { recursive: true, force: true }));
  return checkout;
}
