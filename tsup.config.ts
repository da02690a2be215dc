import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { defineConfig, type Options } from 'tsup';
import { loadBuildSteps } from './scripts/build-steps.mjs';
import { listPackages, tsconfigOf } from './scripts/workspace.mjs';

/** Every bare import. A Windows path, which starts with a drive, is not one. */
const external = [/^@?[a-z][\w.-]*(\/|$)/];

/** Leaves each relative import in place, pointing at the built file. */
const keepModules: Plugin = {
  name: 'keep-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path }) =>
      kind === 'entry-point' ? null : { path: path.replace(/\.tsx?$/, '.js'), external: true },
    );
  },
};

/** The modules that `index` reaches, by output name. Tests and their helpers are not among them. */
async function modulesOf(directory: string, index: string): Promise<Record<string, string>> {
  const { metafile } = await build({
    absWorkingDir: directory,
    entryPoints: [index],
    bundle: true,
    format: 'esm',
    packages: 'external',
    external: ['@keelform/*', '*.svelte', '*.vue'],
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  return Object.fromEntries(
    Object.keys(metafile.inputs).map((path) => [
      path.replace(/^src\/|\.tsx?$/g, ''),
      join(directory, path),
    ]),
  );
}

async function standardBuilds(directory: string): Promise<Record<string, Options>> {
  const index = join(directory, 'src/index.ts');
  if (!existsSync(index)) throw new Error(`A package starts at src/index.ts: ${index} is missing.`);
  const shared: Options = {
    entry: { index },
    outDir: join(directory, 'dist'),
    tsconfig: tsconfigOf(directory),
    target: 'es2022',
    platform: 'neutral',
    splitting: false,
    external,
    silent: true,
  };
  return {
    // A file for each module: with `sideEffects: false`, a bundler drops an unused one whole,
    // whatever calls it makes at the top level.
    esm: {
      ...shared,
      format: 'esm',
      entry: await modulesOf(directory, index),
      esbuildPlugins: [keepModules],
    },
    cjs: { ...shared, format: 'cjs' },
    types: { ...shared, format: 'esm', dts: { only: true } },
  };
}

export default defineConfig(async () => {
  const builds: Options[] = [];
  for (const { directory } of listPackages()) {
    const { tsup = Object.values } = await loadBuildSteps(directory);
    if (tsup) builds.push(...tsup(await standardBuilds(directory)));
  }
  return builds;
});
