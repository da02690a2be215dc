import type { StandardSchemaV1 } from '@standard-schema/spec';
import { completeForm } from '../definition/complete.ts';
import { readDefinition } from '../definition/define-form.ts';
import { describePath } from '../definition/describe.ts';
import { asRecord, copyPartial } from '../definition/shown.ts';
import { clone } from '../store/copy.ts';
import { Emitter } from '../store/emitter.ts';
import { tieToOwners } from '../store/lifetime.ts';
import { observable } from '../store/observable.ts';
import { expectCallback, expectThat } from '../store/options.ts';
import { isList, isRecord } from '../store/same.ts';
import { ACCESS, type Accessible } from './access.ts';
import { validateNodes } from './checking.ts';
import { createAccess } from './create-access.ts';
import type { AnyForm, Form, FormOptions, FormSnapshot } from './form.ts';
import { withUnposted } from './logic/unposted.ts';
import { rootScope } from './scope.ts';
import { snapshotReader } from './snapshot.ts';
import { FormState } from './state.ts';
import { expectErrors, setInitial, setServerErrors } from './submission/sent-values.ts';
import { Sendings } from './submission/sendings.ts';
import { Submission } from './submission/submission.ts';
import { changesIn } from './values/dirty.ts';
import type { FormNode } from './values/node.ts';
import { findNode, nodeAt } from './values/resolve.ts';
import * as writes from './writes.ts';

/**
 * Creates a form.
 *
 * @example
 * ```ts
 * const form = createForm({ schema, onSubmit: (output, { signal }) => save(output, signal) });
 * form.field('email').input('a@example.com');
 * await form.submit();
 * ```
 */
export function createForm<Schema extends StandardSchemaV1>(
  options: FormOptions<Schema>,
): Form<StandardSchemaV1.InferInput<Schema>, StandardSchemaV1.InferOutput<Schema>> {
  const reading = readDefinition(options, (options as Partial<typeof options> | null)?.onError);
  const { root: definition } = reading;
  const { schema, initial, posted, initialErrors = posted?.errors, onSubmit, onError } = options;
  const expectValues = (values: unknown, name: string): void => {
    const fits = isList(values)
      ? definition.type !== 'object'
      : isRecord(asRecord(definition.shape, values));
    expectThat(fits, name, 'a plain object', values);
  };
  expectCallback(onSubmit, 'onSubmit');
  if (initial !== undefined) expectValues(initial, 'initial');
  if (posted?.values) expectValues(posted.values, 'posted.values');
  if (initialErrors) expectErrors(initialErrors, 'initialErrors');

  const snapshots = new Emitter<FormSnapshot>(onError);
  let published: FormSnapshot | undefined;
  const start = posted?.values ? withUnposted(reading, posted.values, initial) : initial;
  const state: FormState = new FormState(reading, schema, start, options, {
    write: (node, value, byUser) => writes.writeField(state, node, value, byUser),
    assume: (node, value) => writes.assume(state, node, value),
    reset: (node) =>
      writes.change(state, 'reset', () => writes.resetNode(state, node, node.initial)),
    validate: (node) => validateNodes(state, [node]),
    markSecret: (node) => writes.markSecret(state, node.definition),
    started: () => initialErrors && setServerErrors(state, initialErrors),
    published() {
      const snapshot = snapshots.observed ? getSnapshot() : published;
      if (snapshot && snapshot !== published) snapshots.emit((published = snapshot));
      // Not in `dispose`: from inside onSubmit, the machine only gets to that event later.
      if (state.ended && submission.status === 'disposed') snapshots.end();
    },
  });
  const { root, events, exclusions } = state;
  const submission = new Submission(state, onSubmit);
  const sendings = new Sendings(state, submission);
  const access = createAccess(state, submission, sendings);
  const getSnapshot = snapshotReader(state, submission);
  if (posted?.values && !posted.success) {
    writes.change(state, 'load', () => setInitial(state, writes.asLoaded(state, initial)));
  }

  const nodesAt = (paths: readonly string[]): FormNode[] => {
    expectThat(Array.isArray(paths), 'paths', 'an array', paths);
    return paths.map((path: string) => nodeAt(root, path));
  };

  const judgeBy = (next: StandardSchemaV1): void => {
    const read = { ...readDefinition({ ...options, schema: next }), schema: next };
    writes.change(state, 'program', () => writes.judgeAfresh(state, read));
  };

  const form = observable<AnyForm & Accessible>({
    ...(rootScope(state) as Pick<AnyForm, 'path' | 'field' | 'list' | 'scope'>),
    [ACCESS]: () => access,
    getSnapshot,
    subscribe(listener, onEnd) {
      if (!snapshots.observed) published = getSnapshot();
      return snapshots.subscribe(listener, onEnd);
    },
    onChange: (listener) => state.changes.emitter.subscribe(listener).unsubscribe,

    has(path) {
      state.applyRules();
      return !(findNode(root, path) instanceof RangeError);
    },
    lookup(path) {
      const found = definition.findPath(path);
      return found && describePath(found);
    },

    getValues: () => clone(access.read()),
    getInitial: () => clone(access.readInitial()),
    getChanges: () => clone(changesIn(definition, access.read(), root.initial)),
    setValues(values) {
      expectValues(values, 'values');
      writes.change(state, 'program', () =>
        writes.writePartial(state, copyPartial(definition, values)),
      );
    },
    load(values) {
      expectValues(values, 'values');
      const given = copyPartial(definition, values);
      // Values over a limit are refused now, even if the load has to wait.
      completeForm(definition, given);
      sendings.load(given);
    },
    reset(values) {
      if (values !== undefined) expectValues(values, 'values');
      writes.change(state, 'reset', () => {
        writes.resetNode(state, root, values ? completeForm(definition, values) : root.initial);
        if (values) {
          submission.confirm(root.initial);
          sendings.dropLoads();
        }
        submission.reset();
      });
      events.emit('reset');
    },
    setErrors(errors) {
      if (!state.ended) state.batch.run(() => submission.setErrors(errors));
    },

    validate: (paths) => validateNodes(state, paths ? nodesAt(paths) : [root]),
    revalidate: () => judgeBy(state.schema),
    setSchema(next) {
      if (next !== state.schema) judgeBy(next);
    },
    exclude(paths) {
      const nodes = nodesAt(paths);
      exclusions.change(nodes, 1);
      return () => exclusions.change(nodes.splice(0), -1);
    },
    submit: (settings) => submission.submit(settings ?? undefined),
    dispose() {
      if (submission.status === 'disposed') return;
      submission.send('dispose');
      state.end();
    },
  });

  tieToOwners(events, options, form.dispose);
  return form as never;
}
