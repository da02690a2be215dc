import type { StandardSchemaV1 } from '@standard-schema/spec';
import { andThen } from '../later.ts';
import type { Answer } from '../validator.ts';
import type { Payload, Zod4 } from './internals.ts';

/**
 * Validates as the schema would, but starts an asynchronous function of Zod 4 only once. It is for
 * a lone field, whose bundle is spared the readers.
 */
export function validateOnce(schema: StandardSchemaV1, value: unknown): Answer {
  const standard = schema['~standard'];
  if (!('_zod' in schema) || standard.vendor !== 'zod') return standard.validate(value);
  const { _zod } = schema as Zod4;
  try {
    return andThen(_zod.run({ value, issues: [] }, {}), (payload) => {
      if (!payload.issues.length) return { value: payload.value };
      // Only Zod's own code can word the issues.
      const copy = new _zod.constr(_zod.def);
      copy._zod.run = (): Payload => payload;
      return copy['~standard'].validate(value);
    });
  } catch {
    // Some parts have to be told that they are asynchronous, and `validate` does that.
    return standard.validate(value);
  }
}
