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
let latestText: { readonly base: Shape; readonly shape: Shape } | undefined;

/** The first number past a bound that is itself refused. With no step, there is none. */
function within(bound: Bound | undefined, step: Shape['step'], side: 1 | -1): number | undefined {
  if (typeof bound !== 'number' || typeof step !== 'number') return undefined;
  return +(side * (Math.floor((side * bound) / step + 1e-9) + 1) * step + 0).toPrecision(15);
}

/** `base` under the strictest of `limits`. */
export function limited(base: Shape, limits: readonly Limit[]): Shape {
  if (!limits.length) return base;
  let { min, max, maxLength, step, formatted, instant } = base;
  for (const limit of limits) {
    if (limit.step && limit.step > (step ?? 0)) ({ step } = limit);
    if (limit.formatted) formatted = true;
    instant = limit.instant ?? instant;
  }
  for (const limit of limits) {
    const least = limit.exclusive ? within(limit.min, step, 1) : limit.min;
    const most = limit.exclusive ? within(limit.max, step, -1) : limit.max;
    if (least !== undefined && least > (min ?? -Infinity)) min = least;
    if (most !== undefined && most < (max ?? Infinity)) {
      max = most;
      if (base.type === 'text') maxLength = { limit: most as number, unit: limit.unit ?? 'utf16' };
    }
  }

  const last = latestText?.base === base ? latestText.shape : undefined;
  const isAsLong = last && last.min === min && same(last.maxLength, maxLength);
  if (isAsLong && last.formatted === formatted && last.instant === instant) return last;
  const shape = { ...base, min, max, maxLength, step, formatted, instant };
  if (base.type === 'text') latestText = { base, shape };
  return shape;
}
