import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { capture } from '../../scripts/programs.mjs';
import { readManifest } from '../../scripts/workspace.mjs';

/** A folder outside the checkout that lasts until the file's tests end. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'keelform-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 120_000);
  return folder;
}

/** Packs a package as it was last built, and returns the path of the tarball. */
export async function pack(directory: string, destination: string): Promise<string> {
  const tarball = join(destination, `${readManifest(directory).name.replace(/\W/g, '')}.tgz`);
  // The root's `prepare` would rebuild the files that other tests are reading.
  await capture('pnpm', ['pack', '--config.ignore-scripts=true', '--out', tarball], {
    cwd: directory,
  });
  return tarball;
}
