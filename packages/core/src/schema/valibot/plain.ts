import { isThenable } from '../later.ts';
import type { Part } from './part.ts';

/** Valibot's settings for the whole program. */
export interface Config {
  readonly abortEarly?: boolean;
  readonly abortPipeEarly?: boolean;
}

/**
 * Gives `getGlobalConfig` of the copy of Valibot that made `container`, with no import of it: a new
 * schema's `validate` hands the config to its `~run`.
 */
export function configReader(container: Part): () => Config {
  const probe = container.reference({});
  probe['~run'] = (_, config) => config;
  return probe['~standard'].validate as unknown as () => Config;
}

const INERT = { '~run': (dataset: object) => dataset };
const SPREAD = /* @__PURE__ */ new Error('The config was spread.');
const CONFIG = {
  abortPipeEarly: true,
  get probe(): never {
    throw SPREAD;
  },
};

/**
 * Whether a schema runs all of its parts, and nothing else. `v.fallback`, `v.config` and
 * `v.message` return a copy that does not. The last two leave no mark on it, but give themselves
 * away by spreading the config that they get.
 */
export function isPlain(part: Part): boolean {
  if ('fallback' in part) return false;
  // The trial calls none of the application's functions: a pipe stops at the issue that is already
  // there, and any other schema finds its message and what it wraps on `this`.
  const standIn = { message: '', wrapped: INERT, getter: () => INERT };
  try {
    const issues = part.pipe && [{ message: '' }];
    const result = part['~run'].call(standIn, { value: 0, issues }, CONFIG);
    if (isThenable(result)) result.then(undefined, () => undefined);
    return true;
  } catch {
    return false;
  }
}
