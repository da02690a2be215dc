import type { StandardSchemaV1 } from '@standard-schema/spec';
import { jsonShape } from './json/shape.ts';
import { LayeredValidator, type Library } from './layered.ts';
import type { Shape } from './shape.ts';
import { valibotLibrary, valibotOutputLibrary } from './valibot/library.ts';
import type { Part } from './valibot/part.ts';
import { valibotShape } from './valibot/shape.ts';
import { ROOT, type Validator } from './validator.ts';
import type { Zod3 } from './zod3/internals.ts';
import { zod3Library } from './zod3/library.ts';
import { zod3Shape } from './zod3/shape.ts';
import type { Zod4 } from './zod4/internals.ts';
import { zod4Library } from './zod4/library.ts';
import { zod4Shape } from './zod4/shape.ts';

/** A wrapper may pass on a library's vendor without being one of its schemas. */
const isMadeBy = (schema: StandardSchemaV1, vendor: string, mark: string): boolean =>
  mark in schema && schema['~standard'].vendor === vendor;

const isValibot = (schema: StandardSchemaV1): schema is Part => isMadeBy(schema, 'valibot', '~run');
const isZod4 = (schema: StandardSchemaV1): schema is Zod4 => isMadeBy(schema, 'zod', '_zod');
const isZod3 = (schema: StandardSchemaV1): schema is StandardSchemaV1 & Zod3 =>
  isMadeBy(schema, 'zod', '_parse');

/** What a schema expects, as the reader of its library finds it. */
export function readShape(schema: StandardSchemaV1): Shape {
  if (isValibot(schema)) return valibotShape(schema);
  if (isZod4(schema)) return zod4Shape(schema);
  return isZod3(schema) ? zod3Shape(schema) : jsonShape(schema);
}

interface RunOptions {
  /** The caller awaits the answer in any case, so the library need not try for one at once. */
  readonly isAsync?: boolean;
  /** The output that the parts make is used, so the transforms at the root have to run too. */
  readonly keepsOutput?: boolean;
}

/** How to run a schema, whole or in parts. */
export function readValidator(
  schema: StandardSchemaV1,
  { isAsync = false, keepsOutput = false }: RunOptions = {},
): Validator {
  const layered = <Schema>(library: Library<Schema>, root: Schema): Validator =>
    new LayeredValidator(library, root, keepsOutput ? 'single' : 'liveRoot');
  if (isValibot(schema))
    return layered(keepsOutput ? valibotOutputLibrary : valibotLibrary, schema);
  if (isZod4(schema)) return layered(zod4Library(schema, isAsync), schema);
  if (isZod3(schema)) return layered<Zod3>(zod3Library(schema, isAsync), schema);
  return {
    traits: {},
    run: (value) => schema['~standard'].validate(value),
    split: () => undefined,
  };
}

const wrapped = /* @__PURE__ */ new WeakMap<StandardSchemaV1, StandardSchemaV1>();

/** Zod's own `validate` starts an asynchronous function twice, and drops the first promise. */
export function runningOnce(schema: StandardSchemaV1, isAsync = false): StandardSchemaV1 {
  if (schema['~standard'].vendor !== 'zod') return schema;
  let once = isAsync ? undefined : wrapped.get(schema);
  if (once) return once;
  const validator = readValidator(schema, { isAsync });
  const validate = (value: unknown): never => validator.run(value, ROOT) as never;
  once = { '~standard': { version: 1, vendor: 'keelform', validate } };
  if (!isAsync) wrapped.set(schema, once);
  return once;
}
