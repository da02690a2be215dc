import { getGlobalConfig } from 'valibot';
import { behindLazy, type Part } from './part.ts';

/** A Valibot object or array, taken apart into the schemas of its children and its own checks. */
export interface Pieces {
  /** The object or array schema, without its wrappers and pipes. */
  readonly core: Part;
  readonly checks: readonly Part[];
}

const CONTAINER = /^((strict_|loose_)?object|array)$/;
/** Checks that read the length of a list, which no keystroke changes. */
export const OF_LENGTH = /^((min_|max_|not_)?length|non_empty)$/;
/** Checks that read the value alone. Others, such as `rawCheck`, may read earlier issues too. */
const OF_VALUE = /^(partial_check|check|check_items|(every|some)_item)$/;
/** Steps that find no issue. */
const SILENT = /^(transform|readonly|brand|flavor)$/;

/**
 * Splits a schema, if running its parts one by one gives the issues that running it whole would.
 * Nothing reads the output of the root, so there the transforms at the end can be left out.
 */
export function splitSchema(schema: Part, isRoot: boolean): Pieces | undefined {
  const checks: Part[] = [];
  let core: Part | undefined = schema;
  while (core && mayHoldContainer(core) && isPlain(core)) {
    const [first, ...steps]: readonly Part[] = core.pipe ?? [];
    checks.unshift(...steps.filter(({ kind }) => kind !== 'metadata'));
    if (!first && CONTAINER.test(core.type)) {
      while (isRoot && SILENT.test(checks.at(-1)?.type ?? '')) checks.pop();
      const splits = checks.every(({ type }) => OF_VALUE.test(type) || OF_LENGTH.test(type));
      return splits ? { core, checks } : undefined;
    }
    core = first ?? core.wrapped ?? behindLazy(core);
  }
  return undefined;
}

function mayHoldContainer(part: Part): boolean {
  const inner = part.wrapped ?? behindLazy(part);
  return inner ? mayHoldContainer(inner) : CONTAINER.test(part.type);
}

/**
 * Whether a schema runs all of its parts, and nothing else. `v.fallback`, `v.config` and
 * `v.message` return a copy that does not. The last two leave no mark on it, but give themselves
 * away by spreading the config that they get.
 */
export function isPlain(part: Part): boolean {
  const { abortEarly, abortPipeEarly } = getGlobalConfig();
  if (abortEarly === true || abortPipeEarly === true || 'fallback' in part) return false;
  let spread = false;
  const probe = {
    abortPipeEarly: true,
    get probe() {
      return (spread = true);
    },
  };
  // With an issue already there, pipes stop before their first step and no check runs.
  const issues = part.pipe && [{ message: '' }];
  void part['~run']({ value: 0, issues }, probe);
  return !spread;
}
