import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FormDefinition } from '../definition/definition.ts';
import { completeForm } from '../definition/complete.ts';
import { readDefinition } from '../definition/define-form.ts';
import { keysOf } from '../schema/issues.ts';
import { guarded } from '../schema/standard.ts';
import { parseWithout } from '../schema/without.ts';
import { expectCallback, expectCount, expectThat } from '../store/options.ts';
import { attempt } from '../store/report.ts';
import { isRecord } from '../store/same.ts';
import { plainMessage, translateMessage, type Message } from '../text/message.ts';
import { changeRows } from './change-rows.ts';
import { decode, type Findings } from './decode.ts';
import { echo, Redactor } from './echo.ts';
import { gather, type Post } from './entries.ts';
import { Judge } from './judge.ts';
import { applyRules } from './rules.ts';
import { pathOf, visitValues } from './visit.ts';
import type { FormEntries, ParseFormOptions, ParseFormResult } from './types.ts';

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
  const { maxDepth = definition.maxDepth ?? 32, maxSkippedRows = 1000 } = options;
  expectCount(maxEntries, 'maxEntries');
  expectCount(maxIndex, 'maxIndex');
  expectCount(maxSkippedRows, 'maxSkippedRows');
  expectCallback(unreadableMessage, 'unreadableMessage');
  const { root, validator, hasRules } = readDefinition({ ...definition, maxDepth }, onError, true);
  const { translate } = definition;
  const wordsFor = (message: Message): string => translateMessage(message, translate, onError);

  const findings: Findings = { unreadable: [], oversized: new Map() };
  const limits = { maxEntries, maxIndex, maxDepth, maxSkippedRows };
  let post: Post;
  let posted: unknown;
  try {
    post = gather(root, data, limits);
    posted = completeForm(root, decode(root, post, findings, options), false);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const values = echo(root, completeForm(root), new Map()) as never;
    const message = wordsFor(plainMessage('post.tooLarge', error.message));
    return { success: false, errors: { '': [message] }, values };
  }

  const ruled = hasRules ? applyRules(root, posted, onError) : undefined;
  if (ruled) posted = ruled.values;
  const values = echo(root, posted, findings.oversized) as never;
  if (post.rowButton !== undefined)
    return changeRows(root, values, post.rowButton, limits, wordsFor) as never;
  const judge = new Judge({ onError, translate });
  const redactor = new Redactor();
  const input = visitValues(root, posted, (position, value) => {
    if (!ruled?.isInactive(pathOf(position))) judge.hear(position, value);
    redactor.hear(position, value);
  });
  const result = await guarded(
    () => parseWithout(definition.schema, validator, input, ruled?.inactive ?? []),
    onError,
    translate,
  );
  const found = await judge.errors();
  for (const issue of result.issues ?? []) {
    const path = keysOf(issue).join('.');
    if (!found.get(path)?.push(issue.message)) found.set(path, [issue.message]);
  }
  for (const [path, message] of ruled?.errors ?? []) {
    if (!found.has(path)) found.set(path, [wordsFor(message)]);
  }
  // What the schema says of a value that could not be read is beside the point.
  for (const entry of findings.unreadable) {
    if (ruled?.ignoresPost(entry.path)) continue;
    const english = { ...entry, message: entry.message.text };
    let given: string | undefined;
    attempt(() => (given = unreadableMessage?.(english)), onError);
    found.set(entry.path, [given ?? wordsFor(entry.message)]);
  }

  if (!result.issues && !found.size)
    return { success: true, output: result.value as never, values };
  for (const [path, messages] of found) found.set(path, redactor.clean(path, messages));
  return { success: false, errors: Object.fromEntries(found), values };
}
