import * as fc from 'fast-check';

/** Draws from a list of numbers, so that one seed gives a whole schema and its history. */
function dice(numbers) {
  let at = 0;
  const roll = (sides) => numbers[at++ % numbers.length] % sides;
  return { roll, pick: (items) => items[roll(items.length)] };
}

/** Runs `check` with other dice each time. `KEELFORM_RUNS` multiplies the runs, for a long search. */
export function forAllDice(runs, check) {
  const numbers = fc.noBias(fc.array(fc.nat(99_999), { minLength: 499, maxLength: 499 }));
  return fc.assert(
    fc.asyncProperty(numbers, (drawn) => check(dice(drawn))),
    { seed: 13, numRuns: runs * Number(process.env.KEELFORM_RUNS ?? 1), endOnFailure: true },
  );
}

export function pathsIn(value, path = []) {
  if (typeof value !== 'object' || !value || value instanceof Date) return [];
  return Object.keys(value).flatMap((key) => [
    [...path, key],
    ...pathsIn(value[key], [...path, key]),
  ]);
}

export const valueAt = (value, path) => path.reduce((inner, key) => inner?.[key], value);
