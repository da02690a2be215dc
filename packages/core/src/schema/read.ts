import type { StandardSchemaV1 } from '@standard-schema/spec';
import { jsonShape } from './json/shape.ts';
import type { Shape } from './shape.ts';
import { asValibot } from './valibot/part.ts';
import { valibotShape } from './valibot/shape.ts';
import { ValibotValidator } from './valibot/validator.ts';
import type { Validator } from './validator.ts';

/** All that the rest of Keelform knows of a schema. */
export interface SchemaReading {
  /** What is expected here. */
  readonly shape: Shape;
  /** How to run this part. */
  readonly validator: Validator;
}

/** Reads a schema with the reader of its library. */
export function readSchema(schema: StandardSchemaV1): SchemaReading {
  const part = asValibot(schema);
  if (part) return { shape: valibotShape(part), validator: new ValibotValidator(part, true) };
  return {
    shape: jsonShape(schema),
    validator: { run: (value) => schema['~standard'].validate(value), split: () => undefined },
  };
}
