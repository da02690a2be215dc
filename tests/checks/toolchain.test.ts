import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readManifest, root } from '../../scripts/workspace.mjs';

const installedIn = (folder, name) => realpathSync(join(root, folder, 'node_modules', name));

test("each tool resolves from the root, and no suite's version stands in for it", () => {
  const tools = Object.keys(readManifest(join(root, '.toolchain')).devDependencies);
  expect(tools.map((name) => installedIn('.', name))).toEqual(
    tools.map((name) => installedIn('.toolchain', name)),
  );
});
