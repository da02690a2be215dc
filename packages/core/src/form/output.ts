import type { SchemaResult } from '../field/schema.ts';
import { isRecord, own } from '../store/same.ts';
import { clone } from './schema/complete.ts';
import type { Dataset } from './schema/valibot.ts';
import { keysOf, type Key } from './tree/issues.ts';
import type { Tree } from './tree/tree.ts';

/** Parses the whole form for `onSubmit`, with its excluded paths left out. */
export function parseOutput({
  root,
  schema,
  exclusions,
}: Tree): SchemaResult | Promise<SchemaResult> {
  const values = root.read();
  const parse = schema['~standard'].validate;
  const paths = [...exclusions].filter((node) => !node.removed).map((node) => node.keysBelow());
  if (!paths.length) return schema['~standard'].validate(clone(values));

  const isExcluded = (keys: readonly Key[]): boolean =>
    paths.some((path) => path.every((key, at) => String(key) === String(keys[at])));
  return (async () => {
    const without = await parse(omit(values, paths));
    if (!without.issues) return without;
    // The schema asks for an excluded field. It may be content with the value that is there.
    const whole = await parse(clone(values));
    if (!whole.issues) return whole;
    const issues = Array.from(whole.issues).filter((issue) => !isExcluded(keysOf(issue)));
    // Valibot has an output for the other fields even then. Other libraries have none.
    return issues.length ? { issues } : { value: omit((whole as Dataset).value ?? values, paths) };
  })();
}

function omit(values: unknown, paths: readonly (readonly Key[])[]): unknown {
  const copy = clone(values);
  for (const path of paths) {
    const parent = path.slice(0, -1).reduce(own, copy);
    if (isRecord(parent)) Reflect.deleteProperty(parent, path.at(-1) ?? '');
  }
  return copy;
}
