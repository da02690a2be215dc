import type { StandardSchemaV1 } from '@standard-schema/spec';
import { guarded } from '../field/schema.ts';
import type { AnyFormDefinition, FormDefinition } from '../form/definition.ts';
import { clone } from '../form/schema/complete.ts';
import { rootSlot, type Slot } from '../form/schema/slot.ts';
import { keysOf } from '../form/tree/issues.ts';
import { Tree } from '../form/tree/tree.ts';
import { expectCallback, expectCount, expectThat } from '../store/options.ts';
import { attempt } from '../store/report.ts';
import { isRecord } from '../store/same.ts';
import { decode, type Findings } from './decode.ts';
import { echo, redactor } from './echo.ts';
import { gather } from './entries.ts';
import type { FormEntries, ParseFormOptions, ParseFormResult } from './types.ts';

/** The tree applies the fields' options only, so that the form's schema runs once, and whole. */
const ACCEPT: StandardSchemaV1 = {
  '~standard': { version: 1, vendor: 'keelform', validate: (value) => ({ value }) },
};

/** The definition's slots, without the checks, which are there to ask the server. */
function serverSlot(definition: AnyFormDefinition, maxDepth: number): Slot {
  const { fields } = definition;
  const unchecked = Object.entries(fields ?? {}).map(([pattern, settings]): [string, object] => [
    pattern,
    { ...(settings as object), check: undefined },
  ]);
  return rootSlot({
    ...definition,
    fields: isRecord(fields) ? Object.fromEntries(unchecked) : fields,
    maxDepth,
  });
}

/**
 * Reads what a browser posted, and judges it by the schema, limits and rules of a definition. A
 * field's `check` does not run. Whatever was posted, it resolves: a post that is over a limit gets
 * an error at `''`.
 *
 * @example
 * ```ts
 * const result = await parseForm(signup, await request.formData());
 * if (!result.success) return page(result.values, result.errors);
 * ```
 */
export async function parseForm<Schema extends StandardSchemaV1>(
  definition: FormDefinition<Schema>,
  data: FormEntries,
  options: ParseFormOptions = {},
): Promise<
  ParseFormResult<StandardSchemaV1.InferInput<Schema>, StandardSchemaV1.InferOutput<Schema>>
> {
  expectThat(isRecord(definition), 'The definition', 'an object with a schema', definition);
  const iterable = typeof data === 'object' && Symbol.iterator in Object(data);
  expectThat(iterable, 'The data', 'FormData or URLSearchParams', data);
  const { maxEntries = 100_000, maxIndex = 10_000, unreadableMessage, onError } = options;
  const { maxDepth = definition.maxDepth ?? 32 } = options;
  expectCount(maxEntries, 'maxEntries');
  expectCount(maxIndex, 'maxIndex');
  expectCallback(unreadableMessage, 'unreadableMessage');
  const slot = serverSlot(definition, maxDepth);

  const findings: Findings = { unreadable: [], oversized: new Map(), onError };
  const plant = (values?: unknown): Tree => new Tree(slot, ACCEPT, values, { onError });
  let tree: Tree;
  try {
    tree = plant(decode(slot, gather(slot, data, { maxEntries, maxIndex, maxDepth }), findings));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const values = echo(plant().root, new Map()) as never;
    return { success: false, errors: { '': [error.message] }, values };
  }

  const { root } = tree;
  const [result] = await Promise.all([
    guarded(() => definition.schema['~standard'].validate(clone(root.read())), onError),
    tree.validate([root]),
  ]);
  const found = new Map(Array.from(tree.errors.nodes, (node) => [node.path, [...node.listed]]));
  for (const issue of result.issues ?? []) {
    const path = keysOf(issue).join('.');
    if (!found.get(path)?.push(issue.message)) found.set(path, [issue.message]);
  }
  // What the schema says of a value that could not be read is beside the point.
  for (const entry of findings.unreadable) {
    let { message } = entry;
    attempt(() => (message = unreadableMessage?.(entry) ?? message), onError);
    found.set(entry.path, [message]);
  }

  const values = echo(root, findings.oversized) as never;
  if (!result.issues && !found.size) return { success: true, output: result.value, values };
  const redact = redactor(root);
  const errors = Array.from(found, ([path, messages]): [string, string[]] => [
    path,
    messages.map((message) => redact(path, message)),
  ]);
  return { success: false, errors: Object.fromEntries(errors), values };
}
