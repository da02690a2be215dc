import { ok } from 'node:assert';
import { withPage } from '../browser.ts';
import type { FormatsPage } from '../formats/page.ts';
import { interleave, type Effort, type Figure } from '../measure.ts';
import { leads, ratio, table, timing, type Section, type Verdict } from '../report/table.ts';
import { gzipped } from './bundle.ts';

declare const formats: FormatsPage;

const PAGE = new URL('../formats/page.ts', import.meta.url);
const FORM = "{ createForm } from '@keelform/core'; export { bindForm } from '@keelform/dom'";
const MOST_KB = 4;
/** The size at which the run fails, so that the formats cannot grow unnoticed. */
const CEILING_KB = 4.1;

/** What the pattern and number masks of each library add to a program that has a bound form. */
const IMPORTS: Readonly<Record<string, string>> = {
  Keelform: "{ numberFormat, patternFormat } from '@keelform/formats'",
  Maskito:
    "{ Maskito } from '@maskito/core'; export { maskitoNumber, maskitoParseNumber } from '@maskito/kit'",
  IMask:
    "{ default } from 'imask/holder'; import 'imask/esm/controls/input'; import 'imask/masked/pattern'; import 'imask/masked/number'",
};

export async function masks(effort: Effort): Promise<Section> {
  const base = await gzipped(FORM);
  const sizes = new Map<string, number>();
  for (const [name, imports] of Object.entries(IMPORTS)) {
    sizes.set(name, (await gzipped(`${FORM}; export ${imports}`)) - base);
  }
  const kB = (name: string): string => (sizes.has(name) ? `${sizes.get(name)?.toFixed(2)} kB` : '');
  const ours = sizes.get('Keelform') ?? Infinity;
  ok(
    ours <= CEILING_KB,
    `The formats add ${kB('Keelform')}, over their ceiling of ${CEILING_KB} kB.`,
  );

  return withPage(PAGE, '', async (page, browser) => {
    const { works, names } = await page.evaluate(() => ({ ...formats, type: undefined }));
    const columns: Figure[][] = [];
    for (const work of works) {
      const samplers = [];
      for (const name of names) {
        const type = (repeats: number): Promise<number> =>
          page.evaluate((args) => formats.type(...args), [work, name, repeats] as const);
        // Each gets the same warm-up, or the first column would time the compiler.
        if (!effort.smoke) await type(500);
        // A pass has 11 keys.
        let repeats = 1;
        while (((await type(repeats)) * repeats * 11) / 1000 < effort.roundMs) repeats *= 2;
        samplers.push(() => type(repeats));
      }
      columns.push(await interleave(samplers, effort));
    }

    const verdicts = columns.map((figures, column): Verdict => {
      // The last is the bare input, which is no peer.
      const ahead = leads(figures.slice(0, -1));
      return {
        work: `A keystroke in a ${works[column]?.toLowerCase()} format`,
        target: 'ahead of every peer',
        measured: ratio(ahead),
        met: ahead.median > 1,
      };
    });
    const work = 'Bundle of the pattern and number formats';
    return {
      table: table(
        [browser, ...works, 'Added to a bundle'],
        names.map((name, row) => [
          name,
          ...columns.map((all) => timing(all[row] as Figure)),
          kB(name),
        ]),
      ),
      verdicts: [
        ...verdicts,
        { work, target: `${MOST_KB} kB`, measured: kB('Keelform'), met: ours <= MOST_KB },
      ],
    };
  });
}
