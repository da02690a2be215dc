import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/workspace.mjs';
import { builtPaths } from '../checks/samples.ts';
import { checkOut } from './checkout.ts';
import { releases } from './releases.ts';

const compilers = {
  tsc: ['typescript/bin/tsc', '--project'],
  ngc: ['@angular/compiler-cli/bundles/src/bin/ngc.js', '--project'],
  svelte: ['svelte-check/bin/svelte-check', '--output', 'machine', '--tsconfig'],
  vue: ['vue-tsc/bin/vue-tsc.js', '--project'],
};

const framework = (name, compiler) => ({
  name: `the ${name} page`,
  compiler,
  folder: `examples/pages/${name}`,
  config: {
    extends: `../../../packages/${name}/tsconfig.json`,
    include: ['.'],
    exclude: ['**/*.test.*', 'vite.config.ts'],
  },
});

const parts = [
  {
    name: 'the pages with no framework',
    compiler: 'tsc',
    folder: 'examples/pages',
    config: { extends: '../tsconfig.json' },
  },
  framework('react', 'tsc'),
  framework('solid', 'tsc'),
  framework('angular', 'ngc'),
  framework('svelte', 'svelte'),
  framework('vue', 'vue'),
];

describe.each(releases)('the examples of $version', ({ commit }) => {
  const checkout = checkOut(commit);

  /** What the compiler complains of, if anything, with `paths` for the packages. */
  function complaints({ compiler, folder, config }, paths) {
    const cwd = join(checkout.folder, folder);
    const compilerOptions = { paths, types: ['node', 'vite/client'], rootDir: root };
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ ...config, compilerOptions }));
    // So that nothing can compile against the release's own source.
    rmSync(join(checkout.folder, 'packages/core/src'), { recursive: true, force: true });
    const [program, ...args] = compilers[compiler];
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [join(root, 'node_modules', program), ...args, 'tsconfig.json'],
      { cwd, encoding: 'utf8' },
    );
    return status === 0 ? undefined : stdout + stderr;
  }

  test.each(parts)("compile against today's build: $name", (part) => {
    expect(complaints(part, builtPaths)).toBeUndefined();
  });

  test('do not compile against a build that has lost exports', () => {
    const broken = { ...builtPaths, '@keelform/react': builtPaths['@keelform/dom'] };
    expect(complaints(framework('react', 'tsc'), broken)).toContain('has no exported member');
  });
});
