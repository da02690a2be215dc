import * as valibot from 'valibot';
import * as valibot10 from 'valibot-1.0';
import * as valibot11 from 'valibot-1.1';
import { z as zod } from 'zod';
import { z as zod324 } from 'zod-3.24';
import { z as zod325 } from 'zod-3.25';
import { z as zod325v4 } from 'zod-3.25/v4';
import { z as zod41 } from 'zod-4.1';
import * as mini41 from 'zod-4.1/mini';
import { z as zod43 } from 'zod-4.3';
import * as mini from 'zod/mini';

const isAsync = (test) => test.constructor.name === 'AsyncFunction';

/** One vocabulary for all the libraries, so that a test is written once. */
function classic(z, family) {
  return {
    family,
    lib: z,
    text: () => z.string(),
    email: () => z.string().email(),
    url: () => z.string().url(),
    instant: () => z.string().datetime(),
    number: () => z.number(),
    bigint: () => z.bigint(),
    boolean: () => z.boolean(),
    date: () => z.date(),
    unknown: () => z.unknown(),
    instance: (Class) => z.instanceof(Class),
    literal: (value) => z.literal(value),
    choice: (values) => z.enum(values),
    object: (entries) => z.object(entries),
    strict: (entries) => z.object(entries).strict(),
    loose: (entries) => z.object(entries).passthrough(),
    list: (row) => z.array(row),
    tuple: (rows) => z.tuple(rows),
    set: (item) => z.set(item),
    record: (value) => z.record(z.string(), value),
    union: (options) => z.union(options),
    variant: (key, options) => z.discriminatedUnion(key, options),
    both: (a, b) => z.intersection(a, b),
    lazy: (getter) => z.lazy(getter),
    optional: (schema) => schema.optional(),
    nullable: (schema) => schema.nullable(),
    nullish: (schema) => schema.nullish(),
    readonly: (schema) => schema.readonly(),
    preset: (schema, value) => schema.default(value),
    fallback: (schema, value) => schema.catch(value),
    minLength: (schema, length, message) => schema.min(length, message),
    maxLength: (schema, length, message) => schema.max(length, message),
    min: (schema, value) => schema.min(value),
    max: (schema, value) => schema.max(value),
    integer: (schema) => schema.int(),
    multipleOf: (schema, step) => schema.multipleOf(step),
    trim: (schema) => schema.trim(),
    refine: (schema, test, message, path) => schema.refine(test, { message, path }),
    transform: (schema, change) => schema.transform(change),
    preprocess: (change, schema) => z.preprocess(change, schema),
    async parse(schema, value, async) {
      const { data, error } = await schema[async ? 'safeParseAsync' : 'safeParse'](value);
      return { output: data, issues: error?.issues ?? [] };
    },
  };
}

function small(z) {
  const check =
    (name) =>
    (schema, ...rest) =>
      schema.check(z[name](...rest));
  return {
    ...classic(z, 'zod4'),
    email: z.email,
    url: z.url,
    instant: z.iso.datetime,
    strict: z.strictObject,
    loose: z.looseObject,
    optional: z.optional,
    nullable: z.nullable,
    nullish: z.nullish,
    readonly: z.readonly,
    preset: z._default,
    fallback: z.catch,
    minLength: check('minLength'),
    maxLength: check('maxLength'),
    min: check('gte'),
    max: check('lte'),
    integer: check('int'),
    multipleOf: check('multipleOf'),
    trim: check('trim'),
    refine: (schema, test, message, path) => schema.check(z.refine(test, { message, path })),
    transform: (schema, change) => z.pipe(schema, z.transform(change)),
    preprocess: (change, schema) => z.pipe(z.transform(change), schema),
  };
}

function modular(v) {
  const hasAsync = (part) =>
    !!part &&
    typeof part === 'object' &&
    (part.kind ? part.async : Object.values(part).some(hasAsync));
  const of =
    (name) =>
    (...parts) =>
      v[parts.some(hasAsync) ? `${name}Async` : name](...parts);
  const pipe = of('pipe');
  const step =
    (name) =>
    (schema, ...rest) =>
      pipe(schema, v[name](...rest));
  return {
    family: 'valibot',
    lib: v,
    text: v.string,
    email: () => v.pipe(v.string(), v.email()),
    url: () => v.pipe(v.string(), v.url()),
    instant: () => v.pipe(v.string(), v.isoTimestamp()),
    number: v.number,
    bigint: v.bigint,
    boolean: v.boolean,
    date: v.date,
    unknown: v.unknown,
    instance: v.instance,
    literal: v.literal,
    choice: v.picklist,
    object: of('object'),
    strict: of('strictObject'),
    loose: of('looseObject'),
    list: of('array'),
    tuple: of('tuple'),
    set: of('set'),
    record: (value) => of('record')(v.string(), value),
    union: of('union'),
    variant: of('variant'),
    both: (a, b) => of('intersect')([a, b]),
    lazy: (getter, async) => (async ? v.lazyAsync : v.lazy)(getter),
    optional: of('optional'),
    nullable: of('nullable'),
    nullish: of('nullish'),
    readonly: step('readonly'),
    preset: of('optional'),
    fallback: of('fallback'),
    minLength: step('minLength'),
    maxLength: step('maxLength'),
    min: step('minValue'),
    max: step('maxValue'),
    integer: step('integer'),
    multipleOf: step('multipleOf'),
    trim: step('trim'),
    refine(schema, test, message, path) {
      const check = (isAsync(test) ? v.checkAsync : v.check)(test, message);
      return pipe(schema, path ? of('forward')(check, path) : check);
    },
    transform: (schema, change) =>
      pipe(schema, (isAsync(change) ? v.transformAsync : v.transform)(change)),
    preprocess: (change, schema) => pipe(v.unknown(), v.transform(change), schema),
    async parse(schema, value) {
      const { output, issues = [] } = await v.safeParseAsync(schema, value);
      const keysOf = ({ path = [] }) => path.map(({ key }) => key);
      return { output, issues: issues.map((issue) => ({ ...issue, path: keysOf(issue) })) };
    },
  };
}

export const zod3s = [
  ['Zod 3.24', classic(zod324, 'zod3')],
  ['Zod 3.25', classic(zod325, 'zod3')],
];
export const classicZod4s = [
  ['zod/v4 of 3.25', classic(zod325v4, 'zod4')],
  ['Zod 4.1', classic(zod41, 'zod4')],
  ['Zod 4.3', classic(zod43, 'zod4')],
  ['the latest Zod', classic(zod, 'zod4')],
];
export const zod4s = [
  ...classicZod4s,
  ['zod/mini 4.1', small(mini41)],
  ['the latest zod/mini', small(mini)],
];
export const zods = [...zod3s, ...zod4s];
export const valibots = [
  ['Valibot 1.0', modular(valibot10)],
  ['Valibot 1.1', modular(valibot11)],
  ['the latest Valibot', modular(valibot)],
];
export const libraries = [...zods, ...valibots];

/** What the library itself makes of `value`: its output, and its messages by dotted path. */
export async function judge(s, schema, value, async = true) {
  const { output, issues } = await s.parse(schema, value, async);
  const errors = {};
  for (const { path, message } of issues) (errors[path.join('.')] ??= []).push(message);
  return { output, errors };
}
