import { clone } from '../../store/copy.ts';
import { own } from '../../store/same.ts';
import type { Issue } from '../issues.ts';
import { andThen, isThenable } from '../later.ts';
import type { Library, Members } from '../layered.ts';
import { FLAWED, HALTED, type Answer, type Assembly, type Place } from '../validator.ts';
import {
  checksOf,
  defOf,
  isCompiled,
  type Payload,
  type RawIssue,
  type Run,
  type Zod4,
} from './internals.ts';

const pass: Run = (payload) => payload;
const unpack: Run = ({ value }) => value as Payload;

/** A copy of a schema with other parts, made by its own copy of Zod. */
function remake(schema: Zod4, changes?: object): Zod4 {
  return new schema._zod.constr(changes ? { ...defOf(schema), ...changes } : defOf(schema));
}

/** Only Zod's own code has its settings, such as the language. It is handed the issues to word. */
function wording(schema: Zod4): (issues: RawIssue[]) => Answer {
  // Before 4.5 `validate` also makes an Error, which costs ten times the words. `catch` does not.
  const catching = schema._zod.version.minor < 5 && schema.catch?.(({ error }) => error);
  if (catching) {
    Object.assign(defOf(catching), { innerType: { _zod: { run: unpack } } });
    return (issues) =>
      (catching._zod.run({ value: { issues }, issues: [] }, {}) as Payload).value as Answer;
  }
  const copy = remake(schema);
  copy._zod.run = unpack;
  return (issues) => copy['~standard'].validate({ issues });
}

/**
 * Zod 4 and `zod/mini`. Wherever versions differ, as in which checks an issue stops, Zod's own code
 * decides: it is run on copies of the schemas that have been hollowed out.
 *
 * @param isAsync - Nothing is gained by an answer that comes at once.
 */
export function zod4Library(root: Zod4, isAsync: boolean): Library<Zod4> {
  let word: ReturnType<typeof wording> | undefined;
  /** The last object that was taken apart. Only after one can a key be absent. */
  let someObject: Zod4;

  /** Has Zod word the issues from `from` on, with the paths that a whole parse would give them. */
  function toVerdict({ value, issues: all }: Payload, place: Place, from = 0): Answer {
    if (all.length <= from) return { value, typed: true };
    const issues = from ? all.slice(from) : all;
    const keys = place.keys();
    if (keys.length) for (const raw of issues) raw.path = raw.path ? [...keys, ...raw.path] : keys;
    return andThen((word ??= wording(root))(issues), (worded) => {
      let [typed, halts] = [true, false];
      issues.forEach((raw, at) => {
        raw.message = worded.issues?.[at]?.message;
        raw.path = raw.path === keys ? undefined : raw.path?.slice(keys.length);
        typed &&= !!raw.continue;
        halts ||= raw.continue === false;
      });
      return { value, typed, halts, issues: issues as Issue[] };
    });
  }

  /** With `async` unset, Zod answers late only if a function does, and so calls each one once. */
  function inEitherMode<Input>(run: (input: Input, context: object) => ReturnType<Run>) {
    let async = isAsync || undefined;
    return (input: Input): ReturnType<Run> => {
      try {
        return run(input, { async });
      } catch (error) {
        // Except for the transforms of `zod/mini`, and compiled code, which have to be told.
        const { message = '' } = Object(error) as Partial<Error>;
        if (async || !(isCompiled(root) || message.startsWith('Encountered Promise'))) throw error;
        return run(input, { async: (async = true) });
      }
    };
  }

  return {
    traits: { seesPath: true },

    runner(schema) {
      const run = inEitherMode((value, context) => schema._zod.run({ value, issues: [] }, context));
      let runAbsent: typeof run | undefined;
      return (value, place) => {
        const result = (
          value === undefined && place.isAbsent()
            ? (runAbsent ??= inEitherMode(withoutKey(schema, someObject)))
            : run
        )(value);
        return isThenable(result)
          ? result.then((payload) => toVerdict(payload, place))
          : toVerdict(result, place);
      };
    },

    inner(schema, read) {
      const { def, innerType = def.innerType ?? def.in } = schema._zod;
      const { type, discriminator: key, options = [] } = def;
      if (!key) return /catch|promise|success/.test(type) ? undefined : innerType;
      const tag = read(key);
      const chosen = options.filter(({ _zod }) => _zod.propValues?.[key]?.has(tag));
      return chosen.length === 1 ? chosen[0] : undefined;
    },

    members(schema): Members<Zod4> | undefined {
      const { type, shape, catchall, element, items, rest, keyType, valueType } = defOf(schema);
      if (shape) {
        someObject = schema;
        const isStrict = catchall && defOf(catchall).type === 'never';
        return { entries: shape, rest: isStrict ? undefined : catchall, strips: !catchall };
      }
      if (element ?? items) {
        // Over its limit, a list may be refused before its rows are looked at.
        const limits = checksOf(schema).map((def) => def.maximum ?? def.length ?? Infinity);
        const maxRows = Math.min(...limits);
        return { entries: items ?? [], rest: element ?? rest ?? undefined, maxRows };
      }
      const takesAnyKey = keyType && defOf(keyType).type === 'string' && !checksOf(keyType).length;
      return type === 'record' && takesAnyKey ? { entries: {}, rest: valueType } : undefined;
    },

    refinements(layers, isOutputUnused) {
      const busy = layers.filter((layer) => defOf(layer).in ?? checksOf(layer).length);
      // A transform that takes no context finds no issue.
      while (isOutputUnused && busy.length && isSilent(busy.at(-1) as Zod4)) busy.pop();
      if (!busy.length) return [];

      const checks = busy.flatMap(checksOf);
      const isPiped = busy.some((layer) => defOf(layer).in);
      const rewrites = isPiped || checks.some(({ check }) => check === 'overwrite');
      const readsIssues =
        isPiped || checks.some(({ check, fn, when }) => check === 'custom' && (when ?? !fn));
      const steps = busy.map(hollowed);
      let known = 0;
      const conclude = inEitherMode((container: Assembly, context) => {
        const { assembled, worst } = container;
        let issues: RawIssue[] = [];
        if (worst && readsIssues) issues = [...container.issuesBelow()] as RawIssue[];
        // To `refine`, one issue as bad as the worst is the same as all of them.
        else if (worst)
          issues = [{ continue: worst === HALTED ? false : worst === FLAWED || undefined }];
        known = issues.length;
        let result: ReturnType<Run> = { value: rewrites ? clone(assembled) : assembled, issues };
        for (const step of steps) result = andThen(result, (payload) => step(payload, context));
        return result;
      });
      const run = (container: Assembly): Answer => {
        const result = conclude(container);
        const from = known;
        return andThen(result, (payload) => toVerdict(payload, container, from));
      };
      return [{ reads: [[]], concludes: true, rewrites, run }];
    },
  };
}

function isSilent(layer: Zod4): boolean {
  const { in: first, out, transform } = defOf(layer);
  if (!first || transform || checksOf(layer).length || checksOf(out).length) return false;
  return defOf(out).type === 'transform' && defOf(out).transform?.length === 1;
}

/** Runs what a layer adds, on a payload that has been through the layers inside it. */
function hollowed(layer: Zod4): Run {
  const isPipe = defOf(layer).in;
  const { _zod } = remake(layer, isPipe && { in: { _zod: { run: pass } } });
  if (!isPipe) _zod.parse = pass;
  return _zod.run.__originalRun ?? _zod.run;
}

/** Runs a schema whose key is missing. What that means is up to the object around it. */
function withoutKey(schema: Zod4, object: Zod4): (_: unknown, context: object) => ReturnType<Run> {
  const { type, checks, innerType } = defOf(schema);
  if (type === 'optional' && !checks?.length && !innerType?._zod.optin) {
    return () => ({ value: undefined, issues: [] });
  }
  const { _zod } = new object._zod.constr({ type: 'object', shape: { key: schema } });
  return (_, context) =>
    andThen(_zod.run({ value: {}, issues: [] }, context), ({ value, issues }) => {
      for (const raw of issues) raw.path = raw.path?.slice(1);
      return { value: own(value, 'key'), issues };
    });
}
