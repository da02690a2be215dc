/** The middle of a set of rounds, and how far they lie apart. */
export interface Figure {
  readonly median: number;
  /** Half the interquartile range, as a share of the median. */
  readonly spread: number;
}

export interface Effort {
  readonly rounds: number;
  /** The least time that one contender runs in one round. */
  readonly roundMs: number;
  /** Only shows that everything runs and agrees, at small sizes. */
  readonly smoke: boolean;
}

export const FULL: Effort = { rounds: 31, roundMs: 20, smoke: false };
export const SMOKE: Effort = { rounds: 1, roundMs: 0, smoke: true };

/** One pass over some work. It returns a promise only if the work is asynchronous. */
export type Pass = () => unknown;

export function summarize(samples: readonly number[]): Figure {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))] ?? NaN;
  return { median: at(0.5), spread: (at(0.75) - at(0.25)) / 2 / at(0.5) };
}

/** Takes `rounds` samples of each, in turn. Each round starts one contender later than the last. */
export async function interleave(
  samplers: readonly (() => Promise<number>)[],
  { rounds }: Effort,
): Promise<Figure[]> {
  const entries = samplers.map((sample) => ({ sample, samples: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    const first = round % entries.length;
    for (const { sample, samples } of [...entries.slice(first), ...entries.slice(0, first)]) {
      samples.push(await sample());
    }
  }
  return entries.map(({ samples }) => summarize(samples));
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
    // Finding the count also warms the code up, so it is found twice.
    let repeats = 1;
    for (let turn = 0; turn < 2 && !effort.smoke; turn++) {
      while ((await timeOf(pass, repeats)) < effort.roundMs) repeats *= 2;
    }
    samplers.push(async () => ((await timeOf(pass, repeats)) * 1000) / repeats / steps);
  }
  return interleave(samplers, effort);
}
