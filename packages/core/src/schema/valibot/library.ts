import { NONE } from '../../store/same.ts';
import type { Issue, Key } from '../issues.ts';
import { andThen } from '../later.ts';
import type { Library, Members } from '../layered.ts';
import { resolved } from '../shape.ts';
import { ANY_ROW, type Answer, type Assembly, type Refinement } from '../validator.ts';
import { behindLazy, isOmittable, type Part } from './part.ts';
import { configReader, isPlain } from './plain.ts';
import { quickSchema, type QuickSchema } from './quick.ts';

/** Checks that read the length of a list, which no keystroke changes. */
const OF_LENGTH = /^((min_|max_|not_)?length|non_empty)$/;
/** Checks that read the value alone. Others, such as `rawCheck`, may read earlier issues too. */
const OF_VALUE = /^(partial_check|check|check_items|(every|some)_item)$/;
/** Steps that find no issue. */
const SILENT = /^(transform|readonly|brand|flavor)$/;

export const valibotLibrary: Library<Part> = {
  traits: { outputDespiteIssues: true },

  runner(part) {
    /** Undefined until it is asked for, and null if there is none. */
    let quick: QuickSchema | null | undefined;
    let hasRun = false;
    // In early versions, each read of `~standard` makes a new one.
    const standard = part['~standard'];
    return (value, place) => {
      // Making the quick form pays only for a schema that runs again and again.
      if (typeof value === 'string' && hasRun) {
        if (quick === undefined) quick = part.async ? null : quickSchema(part);
        const issues = quick?.(value);
        if (issues) return { value, typed: true, issues };
      }
      hasRun = true;
      if (value === undefined && isOmittable(part) && place.isAbsent()) {
        // Valibot runs nothing for a missing key but its default.
        if (part.default === undefined) return { value: resolved(part.fallback), typed: true };
        if (part.type === 'exact_optional') value = resolved(part.default);
      }
      return standard.validate(value);
    };
  },

  inner(part, read) {
    if (part.pipe) return part.pipe[0];
    if (part.type !== 'variant') return part.wrapped ?? behindLazy(part);
    const chosen = branches(part, [], read);
    return chosen.length === 1 ? chosen[0] : undefined;
  },

  members({ type, entries, item, items, rest, key, value }): Members<Part> | undefined {
    if (/^((strict_|loose_)?object|object_with_rest)$/.test(type) && entries) {
      return { entries, strips: type === 'object' };
    }
    if (/^(array|(strict_|loose_)?tuple|tuple_with_rest)$/.test(type)) {
      return { entries: items ?? [], rest: item ?? rest };
    }
    const takesAnyKey = type === 'record' && (key as Part).type === 'string' && !(key as Part).pipe;
    return takesAnyKey ? { entries: {}, rest: value } : undefined;
  },

  refinements(layers, isOutputUnused) {
    const getConfig = configReader(layers[0] as Part);
    const { abortEarly, abortPipeEarly } = getConfig();
    if (abortEarly === true || abortPipeEarly === true || !layers.every(isPlain)) return undefined;

    const steps = layers.flatMap(({ pipe = [] }) => pipe.slice(1));
    const checks = steps.filter(({ kind }) => kind !== 'metadata');
    while (isOutputUnused && SILENT.test(checks.at(-1)?.type ?? '')) checks.pop();
    if (!checks.every(({ type }) => OF_VALUE.test(type) || OF_LENGTH.test(type))) return undefined;
    return checks.map((action): Refinement => ({
      reads: action.paths ?? (OF_LENGTH.test(action.type) ? [] : [[]]),
      isHeldUpBy: action.paths && touches,
      run: ({ assembled }) => action['~run']({ value: assembled, typed: true }, getConfig()),
    }));
  },
};

/** For a parse in parts whose output is used: the transforms at the end of a pipe run too. */
export const valibotOutputLibrary: Library<Part> = /* @__PURE__ */ (() => ({
  ...valibotLibrary,
  refinements(layers) {
    const checks = valibotLibrary.refinements(layers, true);
    const steps = layers.flatMap(({ pipe = [] }) => pipe.slice(1));
    const transforms = steps.filter(({ type }) => SILENT.test(type));
    const run = ({ assembled, worst }: Assembly): Answer =>
      (worst ? NONE : transforms).reduce<Answer>(
        (answer, step) => andThen(answer, (dataset) => step['~run'](dataset, {})),
        { value: assembled, typed: true },
      );
    return checks && [...checks, { reads: [], concludes: true, run }];
  },
}))();

/** The objects of a variant that may take the value. A tag that has to be run stands for two. */
function branches(variant: Part, outer: readonly string[], read: (key: string) => unknown): Part[] {
  const keys = [...outer, variant.key as string];
  return (variant.options as Part[]).flatMap((option) => {
    if (option.type === 'variant') return branches(option, keys, read);
    const matches = keys.map((key) => takesTag(option.entries?.[key], read(key)));
    if (matches.includes(false)) return [];
    return matches.includes(undefined) ? [option, option] : [option];
  });
}

/** Undefined if only running the schema can tell. */
function takesTag(part: Part | undefined, tag: unknown): boolean | undefined {
  if (!part || part.pipe || 'fallback' in part) return undefined;
  if (part.wrapped) return (tag ?? null) === null ? undefined : takesTag(part.wrapped, tag);
  if (part.type === 'literal') return part.literal === tag;
  return /^(picklist|enum)$/.test(part.type) ? part.options?.includes(tag) : undefined;
}

/** As in Valibot, `$` matches the rows that an array found, and not those that `forward` names. */
function touches(issue: Issue, path: readonly Key[]): boolean {
  const segments = (issue.path ?? NONE) as readonly { key: unknown; type: string }[];
  return segments.every(
    ({ key, type }, at) =>
      at >= path.length || key === path[at] || (path[at] === ANY_ROW && type === 'array'),
  );
}
