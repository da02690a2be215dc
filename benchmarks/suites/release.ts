import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as core from '@keelform/core';
import { build } from 'esbuild';
import { root } from '../../scripts/workspace.mjs';
import { releases } from '../../tests/release/releases.ts';
import { bundlePage, withPages } from '../browser.ts';
import { keelformOf } from '../contenders/keelform.ts';
import { interleave, timePasses, type Effort, type Figure, type Pass } from '../measure.ts';
import { leads, ratio, table, type Section } from '../report/table.ts';
import { PASSWORD, type Workload } from '../workload.ts';
import { textField } from './field.ts';
import { heapSampler } from './heap.ts';
import { wholeLife } from './lifecycle.ts';
import { REACT_PAGE, typingSampler } from './react.ts';
import { inRow } from './scale.ts';
import { passesFor } from './text.ts';
import { passwordScript, typingPass } from './typing.ts';

type Core = typeof core;

const typing = (workload: Workload) => (build: Core) =>
  typingPass(
    { name: 'Keelform', ...keelformOf(build).prepare(workload)() },
    passwordScript(workload),
  );

const WHOLE_LIFE = "A form's whole life";

/** The work of the other suites that the release can do too. */
const WORKS: Readonly<Record<string, (build: Core) => Pass | Promise<Pass>>> = {
  'A field on its own': (build) => typingPass(textField(build), passwordScript()),
  'A password in 10 fields': typing({ size: 10 }),
  'In 1,000 fields': typing({ size: 1000 }),
  'In a row of 1,000': (build) => typingPass(inRow(1000, PASSWORD, build), passwordScript()),
  'Among errors': (build) => typingPass(inRow(1000, '', build), passwordScript()),
  'With a confirmation': typing({ size: 100, confirm: true }),
  'With a debounced check': typing({ size: 100, check: true }),
  'With Zod': typing({ size: 100, zod: true }),
  [WHOLE_LIFE]: (build) => wholeLife(keelformOf(build), 1000),
  '`input` in 280 graphemes': (build) => passesFor(280, build.createTextField)[0] as Pass,
  '`edit` in 280 graphemes': (build) => passesFor(280, build.createTextField)[1] as Pass,
};

const sourceOf = (checkout: string, id: string): string =>
  join(checkout, 'packages', id, 'src/index.ts');

async function loadCore(checkout: string, outfile: string): Promise<Core> {
  const entryPoints = [sourceOf(checkout, 'core')];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    format: 'esm',
    packages: 'external',
    target: 'es2022',
  });
  return import(pathToFileURL(outfile).href);
}

async function compare(
  checkouts: string[],
  scratch: string,
  effort: Effort,
): Promise<Map<string, Figure[]>> {
  const builds = await Promise.all(
    checkouts.map((checkout, index) => loadCore(checkout, join(scratch, `core-${index}.mjs`))),
  );
  const found = new Map<string, Figure[]>();
  for (const [name, passOf] of Object.entries(WORKS)) {
    // A round must be long enough for each build to pay for its own garbage.
    const roundMs = effort.roundMs * (name === WHOLE_LIFE ? 10 : 2);
    const passes = await Promise.all(builds.map(passOf));
    found.set(name, await timePasses(passes, 1, { ...effort, roundMs }));
  }
  const heaps = builds.map((build) => heapSampler(keelformOf(build), 1000));
  found.set('Heap for each field', await interleave(heaps, effort));

  const aliasTo = (checkout: string): Record<string, string> =>
    Object.fromEntries(
      ['core', 'dom', 'react'].map((id) => [`@keelform/${id}`, sourceOf(checkout, id)]),
    );
  const scripts = await Promise.all(checkouts.map((one) => bundlePage(REACT_PAGE, aliasTo(one))));
  return withPages(scripts, 'size=1000', async (pages) => {
    const samplers = [];
    // Two pages warm up at their own pace, and differ by a third until each has typed for a while.
    const warmUp = { ...effort, roundMs: effort.roundMs * 25 };
    for (const page of pages) {
      await typingSampler(page, 'Keelform', warmUp);
      samplers.push(await typingSampler(page, 'Keelform', effort));
    }
    const more = { ...effort, rounds: effort.smoke ? 1 : effort.rounds * 3 };
    return found.set('A keystroke in React', await interleave(samplers, more));
  });
}

/** Today's source beside that of the last release, each bundled in the same way. */
export async function release(effort: Effort): Promise<Section> {
  const { version, commit } = releases.at(-1) as (typeof releases)[number];
  mkdirSync(join(root, '.cache'), { recursive: true });
  const scratch = mkdtempSync(join(root, '.cache/bench-'));
  try {
    const archive = execFileSync('git', ['archive', commit, 'packages', 'tsconfig.json'], {
      cwd: root,
      maxBuffer: Infinity,
    });
    execFileSync('tar', ['-x', '-C', scratch], { input: archive });
    const costs = [...(await compare([scratch, root], scratch, effort))].map(
      ([name, figures]) => [name, leads(figures)] as const,
    );
    const worst = Math.max(...costs.map(([, { median }]) => median));
    return {
      table: table(
        ['', `Cost beside ${version}`],
        costs.map(([name, cost]) => [name, ratio(cost)]),
      ),
      verdicts: [
        {
          work: `The worst row beside release ${version}`,
          target: 'at most 1.1× the cost',
          measured: `${worst.toFixed(2)}×`,
          met: worst <= 1.1,
        },
      ],
    };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
