import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { root } from '../../scripts/workspace.mjs';
import { builtPaths, suiteOf, type Sample } from './samples.ts';

/** Each framework's own checker, and how it spells a problem. */
const checkers = {
  svelte: {
    program: 'svelte-check/bin/svelte-check',
    args: ['--tsconfig', 'tsconfig.json', '--output', 'machine', '--fail-on-warnings'],
    problem: /^\d+ (?:ERROR|WARNING) "(?<file>.+?)" (?<line>\d+):\d+ "(?<message>.*)"$/gm,
  },
  vue: {
    program: 'vue-tsc/bin/vue-tsc.js',
    args: ['--project', 'tsconfig.json', '--pretty', 'false'],
    problem: /^(?<file>.+?)\((?<line>\d+),\d+\): error TS\d+: (?<message>.*)$/gm,
  },
};

export type Framework = keyof typeof checkers;

const tsconfig = {
  extends: join(root, 'tsconfig.json'),
  // Without `checkJs`, a component with no `lang="ts"` would pass whatever it said.
  compilerOptions: { paths: builtPaths, allowJs: true, checkJs: true },
  vueCompilerOptions: { checkUnknownComponents: true, checkUnknownDirectives: true },
  include: ['**/*'],
};

/** A block that starts with `<!-- Input.svelte -->` has that name, for the others of its page. */
function fileOf({ page, line, extension, code }: Sample): string {
  const [, name = `Sample${line}.${extension}`] = /^<!-- (\w+\.\w+) -->/.exec(code) ?? [];
  return join(page, name);
}

function check(framework: Framework, home: string, samples: Sample[]): Map<Sample, string[]> {
  const { program, args, problem } = checkers[framework];
  // Inside the checkout, where its imports resolve.
  mkdirSync(join(home, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(home, '.cache/samples-'));
  try {
    const files = new Map(samples.map((sample) => [join(folder, fileOf(sample)), sample]));
    if (files.size < samples.length) throw new Error('Two samples of a page have the same name.');
    for (const [path, { code }] of files) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, code);
    }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(tsconfig));

    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [join(root, 'node_modules', program), ...args],
      { cwd: folder, encoding: 'utf8' },
    );
    const errors = new Map(samples.map((sample) => [sample, [] as string[]]));
    const found = [...stdout.matchAll(problem)];
    const failure = new Error(`${program} failed outside the samples:\n${stdout}${stderr}`);
    if (status !== 0 && found.length === 0) throw failure;
    for (const { groups: { file = '', line, message } = {} } of found) {
      const sample = files.get(resolve(folder, file));
      if (!sample) throw failure;
      errors.get(sample)?.push(`${sample.page}:${sample.line + Number(line)} ${message}`);
    }
    return errors;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Checks each sample as a component, and gives its problems with their place in the page. */
export function componentErrors(framework: Framework, samples: Sample[]): Map<Sample, string[]> {
  const homeOf = (sample: Sample): string => suiteOf(sample)?.directory ?? root;
  const samplesAt = (home: string): Sample[] => samples.filter((each) => homeOf(each) === home);
  const homes = [...new Set(samples.map(homeOf))];
  return new Map(homes.flatMap((home) => [...check(framework, home, samplesAt(home))]));
}
