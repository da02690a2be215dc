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

/** The modules that `sources` reach, by output name. Tests and their helpers are not among them. */
async function modulesOf(directory: string, sources: string[]): Promise<Record<string, string>> {
  const { metafile } = await build({
    absWorkingDir: directory,
    entryPoints: sources,
    outdir: 'dist',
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

type Package = ReturnType<typeof listPackages>[number];

async function standardBuilds({
  directory,
  entries,
}: Package): Promise<Record<string, Options | Options[]>> {
  for (const { name, source } of entries) {
    if (!existsSync(source)) throw new Error(`${name} starts at ${source}, which is missing.`);
  }
  const eachEntry = (options: Options): Options[] =>
    entries.map(({ module, source }) => ({ ...options, entry: { [module]: source } }));
  const shared: Options = {
    outDir: join(directory, 'dist'),
    tsconfig: tsconfigOf(directory),
    target: 'es2022',
    platform: 'neutral',
    splitting: false,
    sourcemap: true,
    external,
    silent: true,
  };
  return {
    // A file for each module: with `sideEffects: false`, a bundler drops an unused one whole,
    // whatever calls it makes at the top level.
    esm: {
      ...shared,
      format: 'esm',
      entry: await modulesOf(
        directory,
        entries.map(({ source }) => source),
      ),
      esbuildPlugins: [keepModules],
    },
    cjs: eachEntry({ ...shared, format: 'cjs' }),
    types: eachEntry({ ...shared, format: 'esm', dts: { only: true } }),
  };
}

export default defineConfig(async () => {
  const builds: Options[] = [];
  for (const pkg of listPackages()) {
    const { tsup = Object.values } = await loadBuildSteps(pkg.directory);
    if (tsup) builds.push(...tsup(await standardBuilds(pkg)).flat());
  }
  return builds;
});
