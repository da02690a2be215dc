/** One quantity, as several processes have measured it. */
export interface Figure {
  /** The median of `runs`. */
  readonly median: number;
  /** What each process found: the median of its rounds. */
  readonly runs: readonly number[];
}

export interface Effort {
  readonly rounds: number;
  /** The least time that one contender runs in one round. */
  readonly roundMs: number;
  /** Only shows that everything runs and agrees, at small sizes. */
  readonly smoke: boolean;
  /**
   * The runs of each figure, in the order in which a suite takes its figures. A process moves those
   * of the `earlier` processes to `taken`, and adds its own.
   */
  readonly earlier: number[][];
  readonly taken: number[][];
}

export const FULL = { rounds: 11, roundMs: 20, smoke: false };
export const SMOKE = { rounds: 1, roundMs: 0, smoke: true };

/** One pass over some work. It returns a promise only if the work is asynchronous. */
export type Pass = () => unknown;

export function figureOf(runs: readonly number[]): Figure {
  return { median: runs.toSorted((a, b) => a - b)[Math.floor(runs.length / 2)] ?? NaN, runs };
}

/** A contender that has taken this long sits out the other rounds of its process. */
const SLOW_MS = 1000;

/** Takes `rounds` samples of each, in turn. Each round starts one contender later than the last. */
export async function interleave(
  samplers: readonly (() => Promise<number>)[],
  { rounds, earlier, taken }: Effort,
): Promise<Figure[]> {
  const entries = samplers.map((sample) => ({ sample, samples: [] as number[], spent: 0 }));
  for (let round = 0; round < rounds; round++) {
    const first = round % entries.length;
    for (const entry of [...entries.slice(first), ...entries.slice(0, first)]) {
      if (entry.spent > SLOW_MS) continue;
      const start = performance.now();
      entry.samples.push(await entry.sample());
      entry.spent += performance.now() - start;
    }
  }
  return entries.map(({ samples }) => {
    const runs = [...(earlier.shift() ?? []), figureOf(samples).median];
    taken.push(runs);
    return figureOf(runs);
  });
}

async function timeOf(pass: Pass, repeats: number): Promise<number> {
  // Lets the timers and collections that the last contender left behind run first.
  await new Promise((resolve) => setImmediate(resolve));
  const start = performance.now();
  for (let left = repeats; left > 0; left--) {
    const result = pass();
    if (result instanceof Promise) await result;
  }
  return performance.now() - start;
}

/** The microseconds for each of the `steps` of a pass, for each of `passes`. */
export async function timePasses(
  passes: readonly Pass[],
  steps: number,
  effort: Effort,
): Promise<Figure[]> {
  const samplers = [];
  for (const pass of passes) {
    const first = await timeOf(pass, 1);
    if (first > SLOW_MS) {
      samplers.push(() => Promise.resolve((first * 1000) / steps));
      continue;
    }
    // Finding the count also warms the code up, so it is found twice.
    let repeats = 1;
    for (let turn = 0; turn < 2 && !effort.smoke; turn++) {
      while ((await timeOf(pass, repeats)) < effort.roundMs) repeats *= 2;
    }
    samplers.push(async () => ((await timeOf(pass, repeats)) * 1000) / repeats / steps);
  }
  return interleave(samplers, effort);
}
