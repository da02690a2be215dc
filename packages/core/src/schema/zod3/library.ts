import { clone } from '../../store/copy.ts';
import { andThen, isThenable } from '../later.ts';
import type { Library, Members } from '../layered.ts';
import { FLAWED, type Answer, type Assembly, type Place, type Verdict } from '../validator.ts';
import { catchallOf, kindOf, unwrap } from './internals.ts';
import type { EffectContext, Input, Result, Zod3 } from './internals.ts';

type Later = Result | PromiseLike<Result>;

const pass = ({ data }: Input): Result => ({ status: 'valid', value: data });
const PASS = { _parse: pass, _parseSync: pass, _parseAsync: pass };

/** Runs a schema as if its definition had `changes`. */
function parseAs(schema: Zod3, changes: object, input: Input): Later {
  const view = Object.create(schema) as { _def: object };
  view._def = { ...schema._def, ...changes };
  return (view as Zod3)._parse(input);
}

/**
 * Runs a refinement or transform on the result of the schema inside it. Zod would have to be told
 * beforehand whether the function is asynchronous, and drops its promise if it was told wrong.
 */
function applyEffect(schema: Zod3, input: Input, inner: Result): Later {
  const { refinement, transform } = schema._def.effect ?? {};
  let { status } = inner;
  if (status === 'aborted') return inner;
  if (transform && status === 'dirty') {
    // The transform is skipped. Whether the refinements above are too changed in 3.25.
    const parent = { common: { issues: [], async: false } };
    return parseAs(schema, { schema: { _parseSync: () => inner } }, { ...input, parent });
  }
  const context: EffectContext = {
    path: input.path,
    addIssue(issue) {
      status = issue.fatal || status === 'aborted' ? 'aborted' : 'dirty';
      // Only Zod's own context has the error maps.
      const report = (_: unknown, zod: EffectContext): void => zod.addIssue(issue);
      void parseAs(
        schema,
        { schema: PASS, effect: { type: 'preprocess', transform: report } },
        input,
      );
    },
  };
  return andThen((refinement ?? transform)?.(inner.value, context), (value) => ({
    status,
    value: transform ? value : inner.value,
  }));
}

const isEffect = ({ _def: { effect } }: Zod3): boolean => !!effect && effect.type !== 'preprocess';

/** The next layer, if this one hands it every value but `null` and `undefined`. */
function innerOf(schema: Zod3): Zod3 | undefined {
  if (isEffect(schema)) return schema._def.schema;
  return kindOf(schema) === 'Catch' ? undefined : unwrap(schema);
}

function parse(schema: Zod3, input: Input): Later {
  const { effect, schema: inner, innerType } = schema._def;
  if (effect && isEffect(schema)) {
    return andThen(parse(inner as Zod3, input), (result) => applyEffect(schema, input, result));
  }
  const isPassedOn =
    innerType && (input.data ?? null) !== null && /Optional|Nullable|Default/.test(kindOf(schema));
  if (isPassedOn) return parse(innerType, input);
  return input.parent.common.async ? Promise.resolve(schema._parse(input)) : schema._parse(input);
}

/** The limits of a list. Zod would run the rows too, so it is only asked when one is broken. */
function checkLength(schema: Zod3, input: Input, rows: Result): Later {
  const { exactLength, minLength, maxLength } = schema._def;
  const { length } = rows.value as unknown[];
  const fits =
    length >= (minLength?.value ?? 0) &&
    length <= (maxLength?.value ?? length) &&
    length === (exactLength?.value ?? length);
  if (fits) return rows;
  void parseAs(schema, { type: PASS }, input);
  return rows.status === 'valid' ? { ...rows, status: 'dirty' } : rows;
}

function judge(data: unknown, place: Place, async: boolean, run: (input: Input) => Later): Answer {
  const path = place.keys();
  const common: Input['parent']['common'] = { issues: [], async };
  return andThen(run({ data, path, parent: { common } }), ({ status, value }): Verdict => ({
    value,
    typed: status !== 'aborted',
    issues: common.issues.length
      ? common.issues.map((issue) => ({
          message: issue.message,
          path: issue.path?.slice(path.length),
        }))
      : undefined,
  }));
}

/** @param isAsync - Nothing is gained by an answer that comes at once. */
export function zod3Library(root: Zod3, isAsync: boolean): Library<Zod3> {
  /** Once a part has answered late, so will the whole. */
  let isOutputUnusedAsync = isAsync;

  return {
    traits: { seesPath: true },

    runner(schema) {
      let async = isAsync;
      const run = (value: unknown, place: Place): Answer => {
        async ||= schema === root && isOutputUnusedAsync;
        try {
          const answer = judge(value, place, async, (input) => parse(schema, input));
          if (isThenable(answer)) isOutputUnusedAsync = true;
          return answer;
        } catch (error) {
          // An asynchronous function that `parse` does not reach, such as one in a union.
          const message = (error as Error | undefined)?.message ?? '';
          if (async || !/encountered (promise|during sync)/.test(message)) throw error;
          async = true;
          return run(value, place);
        }
      };
      return run;
    },

    inner(schema, read) {
      const { discriminator, optionsMap } = schema._def;
      return discriminator ? optionsMap?.get(read(discriminator)) : innerOf(schema);
    },

    members(schema): Members<Zod3> | undefined {
      const { unknownKeys, type, items, rest, keyType, valueType } = schema._def;
      const kind = kindOf(schema);
      const entries = schema._def.shape?.();
      if (entries) return { entries, rest: catchallOf(schema), strips: unknownKeys === 'strip' };
      if (kind === 'Array' || items)
        return { entries: items ?? [], rest: type ?? rest ?? undefined };
      const takesAnyKey = keyType && kindOf(keyType) === 'String' && !keyType._def.checks?.length;
      return kind === 'Record' && takesAnyKey ? { entries: {}, rest: valueType } : undefined;
    },

    refinements(layers, isOutputUnused) {
      const busy = layers.filter(
        ({ _def: def }) => def.effect ?? def.minLength ?? def.maxLength ?? def.exactLength,
      );
      // A transform that takes no context finds no issue.
      while (isOutputUnused && busy.at(-1)?._def.effect?.transform?.length === 1) busy.pop();
      const rewrites = busy.some(({ _def }) => _def.effect?.transform);
      const run = (container: Assembly): Answer => {
        const { assembled, worst } = container;
        const value = rewrites ? clone(assembled) : assembled;
        return judge(value, container, false, (input) => {
          let result: Later = {
            status: worst > FLAWED ? 'aborted' : worst ? 'dirty' : 'valid',
            value,
          };
          for (const layer of busy) {
            const step = layer._def.effect ? applyEffect : checkLength;
            result = andThen(result, (inner: Result) => step(layer, input, inner));
          }
          if (isThenable(result)) isOutputUnusedAsync = true;
          return result;
        });
      };
      return busy.length ? [{ reads: [[]], concludes: true, rewrites, run }] : [];
    },
  };
}
