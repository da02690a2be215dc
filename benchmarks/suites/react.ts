import type { Page } from 'playwright';
import { withPage } from '../browser.ts';
import { interleave, type Effort, type Figure } from '../measure.ts';
import type { BenchPage } from '../react/page.tsx';
import { leads, ratio, table, timing, type Section, type Verdict } from '../report/table.ts';
import { KEYSTROKES } from '../workload.ts';

declare const bench: BenchPage;

export const REACT_PAGE = new URL('../react/page.tsx', import.meta.url);

export async function typingSampler(
  page: Page,
  name: string,
  effort: Effort,
): Promise<() => Promise<number>> {
  const type = (repeats: number): Promise<number> =>
    page.evaluate(([name, repeats]) => bench.type(name, repeats), [name, repeats] as const);
  let repeats = 1;
  while (((await type(repeats)) * repeats * KEYSTROKES.length) / 1000 < effort.roundMs) {
    repeats *= 2;
  }
  return () => type(repeats);
}

/** The last of the figures is React's own, which is no peer. */
function verdictOn(work: string, figures: readonly Figure[]): Verdict {
  const ahead = leads(figures.slice(0, -1));
  return { work, target: 'ahead of every peer', measured: ratio(ahead), met: ahead.median > 1 };
}

export function react(effort: Effort): Promise<Section> {
  return withPage(REACT_PAGE, `size=${effort.smoke ? 20 : 1000}`, async (page, browser) => {
    const names = await page.evaluate(() => bench.names);
    // One peer takes seconds to mount, so the rounds are few.
    const mounts = await interleave(
      names.map((name) => () => page.evaluate((name) => bench.mount(name), name)),
      { ...effort, rounds: Math.min(effort.rounds, 5) },
    );
    const samplers = [];
    for (const name of names) samplers.push(await typingSampler(page, name, effort));
    const keystrokes = await interleave(samplers, effort);
    return {
      table: table(
        [browser, 'Mounting', 'Keystroke'],
        names.map((name, row) => [
          name,
          ...[mounts, keystrokes].map((all) => timing(all[row] as Figure)),
        ]),
      ),
      verdicts: [
        verdictOn('Mount 1,000 fields in React, in Chromium', mounts),
        verdictOn('A keystroke among them', keystrokes),
      ],
    };
  });
}
