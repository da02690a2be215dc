import { intersection, piped, union } from '../combine.ts';
import { instanceOf, setOf } from '../instances.ts';
import { limited, type Limit } from '../limits.ts';
import { preprocessed } from '../preprocess.ts';
import { container, leaf, literals, TEXT, UNKNOWN, type Shape, type ValueType } from '../shape.ts';
import { catchallOf, kindOf, unwrap } from './internals.ts';
import type { Check, Def, EffectContext, Zod3 } from './internals.ts';

const ANYTHING = { _def: { typeName: 'ZodAny' } } as Zod3;

export function zod3Shape(schema: Zod3): Shape {
  const def = schema._def;
  const { effect, options, valueType, values } = def;
  const kind = kindOf(schema);
  const wrapped = unwrap(schema);
  if (wrapped) return wrap(kind, def, zod3Shape(wrapped));
  if (def.schema) {
    const inner = zod3Shape(def.schema);
    if (effect?.type === 'preprocess') return preprocessed(inner, effect.transform);
    return kindOf(def.schema) === 'Any' ? instanceOf(className(effect?.refinement)) : inner;
  }
  if (def.in) {
    const transforms = def.in._def.effect?.transform;
    return piped(zod3Shape(def.in), transforms ? UNKNOWN : zod3Shape(def.out as Zod3));
  }
  if (def.shape) {
    const rest = catchallOf(schema) ?? (def.unknownKeys === 'passthrough' ? ANYTHING : undefined);
    const strict = !rest && def.unknownKeys === 'strict';
    return { ...container('object', def.shape(), rest, zod3Shape), strict };
  }
  if (kind === 'Array' || def.items) {
    const { minLength, maxLength, exactLength } = def;
    return limited(
      container('list', def.items ?? [], def.type ?? def.rest ?? undefined, zod3Shape),
      [{ min: (exactLength ?? minLength)?.value, max: (exactLength ?? maxLength)?.value }],
    );
  }
  if (kind === 'Set') return setOf(valueType, zod3Shape);
  if (kind === 'Record') return container('object', {}, valueType, zod3Shape);
  if (options) return union(options.map(zod3Shape), def.discriminator ?? true);
  if (def.left) return intersection([def.left, def.right].map(zod3Shape));
  if (values) {
    // An enum of TypeScript's also maps each of its numbers back to the name.
    const isChoice = (one: unknown): boolean => typeof values[one as string] !== 'number';
    return literals(Object.values(values).filter(isChoice));
  }
  if (/^(Literal|Undefined|Null)$/.test(kind))
    return literals([kind === 'Null' ? null : def.value]);
  if (!/^(String|Number|BigInt|Boolean|Date)$/.test(kind)) return UNKNOWN;

  const type = (kind === 'String' ? 'text' : kind.toLowerCase()) as ValueType;
  const limits = def.checks?.map((check) => limitOf(check, type)) ?? [];
  const shape = type === 'text' ? TEXT : leaf(type);
  return limited(def.coerce ? { ...shape, coerces: true } : shape, limits);
}

function wrap(kind: string, { defaultValue, catchValue }: Def, inner: Shape): Shape {
  if (kind === 'Nullable') return { ...inner, nullable: true };
  if (!/Optional|Default|Catch/.test(kind)) return inner;
  // `optional` answers for a missing value before a default inside it is asked.
  let preset: unknown = defaultValue?.() === null ? undefined : defaultValue;
  if (catchValue) preset = inner.preset ?? (catchValue.length ? undefined : catchValue);
  return { ...inner, optional: true, omittable: true, preset };
}

function limitOf(check: Check, type: ValueType): Limit {
  const { kind, value, precision } = check;
  const bound = type === 'date' ? new Date(value ?? 0) : value;
  const exclusive = check.inclusive === false;
  if (kind === 'min') return { min: bound, exclusive };
  if (kind === 'max') return { max: bound, exclusive };
  if (kind === 'length') return { min: value, max: value };
  if (type !== 'text') return { step: kind === 'int' ? 1 : value };
  return {
    formatted: !/trim|Case|base64/.test(kind) && (!check.regex || ''.search(check.regex) < 0),
    instant: kind === 'datetime' && !check.local ? { precision } : undefined,
  };
}

/** `z.instanceof` keeps its class to itself, but names it when it is given no value. */
function className(
  refinement: ((value: unknown, context: EffectContext) => unknown) | undefined,
): string | undefined {
  let name: string | undefined;
  const addIssue: EffectContext['addIssue'] = ({ message = '' }) => {
    name = /instance of (\w+)/.exec(message)?.[1];
  };
  // Only that of `z.custom`, on which `z.instanceof` is built, speaks of `fatal`.
  if (String(refinement).includes('fatal')) {
    // What this throws, it throws again when the form runs it, and then it is reported.
    new Promise((resolve) => resolve(refinement?.(undefined, { path: [], addIssue }))).catch(
      () => undefined,
    );
  }
  return name;
}
