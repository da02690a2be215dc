import { same } from '../store/same.ts';
import type { TextUnit } from '../text/length.ts';
import type { Shape } from './shape.ts';

export type Bound = number | bigint | Date;

/** What one check of a schema asks. For a text or a list, the bounds are on its length. */
export interface Limit {
  readonly min?: Bound | undefined;
  readonly max?: Bound | undefined;
  /** The bound itself is refused. */
  readonly exclusive?: boolean;
  readonly step?: number | bigint | undefined;
  /** What the length of a text is counted in. */
  readonly unit?: TextUnit | undefined;
  readonly formatted?: boolean;
  readonly instant?: Shape['instant'];
}

/** A wide form has runs of texts with the same limits, and each run shares one shape. */
let latestText: Shape | undefined;

/** `shape` under the strictest of `limits`. */
export function limited(shape: Shape, limits: readonly Limit[]): Shape {
  if (!limits.length) return shape;
  const result: { -readonly [K in keyof Shape]: Shape[K] } = { ...shape };
  for (const { step, formatted, instant } of limits) {
    if (step && step > (result.step ?? 0)) result.step = step;
    if (formatted) result.formatted = true;
    if (instant) result.instant = instant;
  }
  const { step } = result;
  // With no step, no number comes first after a bound that is itself refused.
  const within = (bound: Bound | undefined, side: 1 | -1): number | undefined =>
    typeof bound === 'number' && typeof step === 'number'
      ? +(side * (Math.floor((side * bound) / step + 1e-9) + 1) * step + 0).toPrecision(15)
      : undefined;

  for (const limit of limits) {
    const min = limit.exclusive ? within(limit.min, 1) : limit.min;
    const max = limit.exclusive ? within(limit.max, -1) : limit.max;
    if (min !== undefined && min > (result.min ?? -Infinity)) result.min = min;
    if (max !== undefined && max < (result.max ?? Infinity)) {
      result.max = max;
      if (shape.type === 'text') {
        result.maxLength = { limit: max as number, unit: limit.unit ?? 'utf16' };
      }
    }
  }
  if (shape.type !== 'text') return result;
  if (!latestText || !same(latestText, result)) latestText = result;
  return latestText;
}
