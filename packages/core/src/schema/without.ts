import type { StandardSchemaV1 } from '@standard-schema/spec';
import { clone } from '../store/copy.ts';
import { isRecord, own } from '../store/same.ts';
import { keysOf, type Key } from './issues.ts';
import type { Verdict } from './validator.ts';

type Paths = readonly (readonly Key[])[];

/**
 * Parses a whole form, less some of its paths.
 *
 * @param inactive - Hidden or disabled: not judged, and never in the output.
 * @param excluded - Not judged either, but in the output if the schema requires and takes them.
 */
export function parseWithout(
  schema: StandardSchemaV1,
  values: unknown,
  inactive: Paths,
  excluded: Paths = [],
): Verdict | PromiseLike<Verdict> {
  const parse = (input: unknown): Verdict | Promise<Verdict> => schema['~standard'].validate(input);
  const paths = [...inactive, ...excluded];
  if (!paths.length) return parse(clone(values));

  const isLeftOut = (keys: readonly Key[]): boolean =>
    paths.some((path) => path.every((key, at) => String(key) === String(keys[at])));
  return (async () => {
    const without = await parse(omit(values, paths));
    if (!without.issues) return without;
    // The schema asks for an excluded field. It may be content with the value that is there.
    const whole = await parse(omit(values, inactive));
    if (!whole.issues) return whole;
    const issues = Array.from(whole.issues).filter((issue) => !isLeftOut(keysOf(issue)));
    // Valibot has an output for the other fields even then. Other libraries have none.
    return issues.length ? { issues } : { value: omit(whole.value ?? values, paths) };
  })();
}

function omit(values: unknown, paths: Paths): unknown {
  const copy = clone(values);
  for (const path of paths) {
    const parent = path.slice(0, -1).reduce(own, copy);
    if (isRecord(parent)) Reflect.deleteProperty(parent, path.at(-1) ?? '');
  }
  return copy;
}
