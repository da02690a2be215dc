import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Emitter } from '../store/emitter.ts';
import { tieToOwners } from '../store/lifetime.ts';
import { expectCallback, expectThat } from '../store/options.ts';
import { isList, isRecord } from '../store/same.ts';
import type { AnyForm, Form, FormOptions, FormSnapshot } from './form.ts';
import { TREE, type Linked } from './link.ts';
import { ListCell } from './list.ts';
import { clone, completeForm, overlay } from './schema/complete.ts';
import { rootSlot } from './schema/slot.ts';
import { snapshotReader } from './snapshot.ts';
import { Submission } from './submission.ts';
import type { FormNode } from './tree/node.ts';
import { findNode, findSlot, nodeAt } from './tree/resolve.ts';
import { Tree } from './tree/tree.ts';
import { storeInitial, storePartial } from './tree/write.ts';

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
  const slot = rootSlot(options);
  const { schema, initial, onSubmit, onError } = options;
  const expectValues = (values: unknown, name: string): void => {
    const fits = isList(values) ? slot.type !== 'object' : isRecord(values);
    expectThat(fits, name, 'a plain object', values);
  };
  expectCallback(onSubmit, 'onSubmit');
  if (initial !== undefined) expectValues(initial, 'initial');

  const snapshots = new Emitter<FormSnapshot>(onError);
  const changes = new Emitter<undefined>(onError);
  const tree = new Tree(slot, schema, initial, options, () => {
    const snapshot = snapshots.observed ? getSnapshot() : published;
    if (snapshot && snapshot !== published) snapshots.emit((published = snapshot));
    // Not in `dispose`: from inside onSubmit, the machine only gets to that event later.
    if (tree.ended && submission.status === 'disposed') snapshots.end();
    if (revision === tree.revision) return;
    revision = tree.revision;
    changes.emit(undefined);
  });
  const submission = new Submission(tree, onSubmit);
  const { root } = tree;
  let { revision } = tree;
  let published: FormSnapshot | undefined;
  const getSnapshot = snapshotReader(tree, submission);

  const write = (work: () => void): void => {
    if (!tree.ended) tree.batch(work);
  };
  const nodesAt = (paths: readonly string[]): FormNode[] => {
    expectThat(Array.isArray(paths), 'paths', 'an array', paths);
    return paths.map((path: string) => nodeAt(root, path));
  };

  const form: AnyForm & Linked = {
    [TREE]: () => tree,
    getSnapshot,
    subscribe(listener, onEnd) {
      if (!snapshots.observed) published = getSnapshot();
      return snapshots.subscribe(listener, onEnd);
    },
    onChange: (listener) => changes.subscribe(listener).unsubscribe,

    field: (path) => nodeAt(root, path).getField() as never,
    list(path) {
      const node = nodeAt(root, path);
      return (node.list ??= new ListCell(node));
    },
    has: (path) => !(findNode(root, path) instanceof RangeError),
    lookup(path) {
      const found = findSlot(slot, path);
      if (!found) return undefined;
      const { type, secret, shape } = found;
      const rowType = type === 'list' ? found.child(0).type : undefined;
      return { type, rowType, secret, empty: shape.nullable && !shape.optional ? null : undefined };
    },

    getValues: () => clone(root.read()),
    getInitial: () => clone(root.initial),
    setValues(values) {
      expectValues(values, 'values');
      write(() => storePartial(root, values));
    },
    load(values) {
      expectValues(values, 'values');
      const given = clone(values);
      const loaded = (): unknown => completeForm(slot, overlay(root.initial, given));
      // Values over a limit are refused now, even if the load has to wait.
      loaded();
      submission.afterDelivery(() =>
        write(() => {
          tree.notices?.emit('loading');
          storeInitial(root, loaded());
          tree.notices?.emit('loaded');
        }),
      );
    },
    reset(values) {
      if (values !== undefined) expectValues(values, 'values');
      write(() => {
        tree.reset(root, values === undefined ? root.initial : completeForm(slot, values));
        submission.reset();
      });
      tree.notices?.emit('reset');
    },
    setErrors: (errors) => write(() => submission.setErrors(errors)),

    validate: (paths) => tree.validate(paths ? nodesAt(paths) : [root]),
    exclude(paths) {
      const nodes = nodesAt(paths);
      tree.exclude(nodes, 1);
      return () => tree.exclude(nodes.splice(0), -1);
    },
    submit: (settings) => submission.submit(settings?.signal),
    dispose() {
      if (submission.status === 'disposed') return;
      submission.send('dispose');
      tree.end();
      changes.end();
      tree.notices?.end();
    },
  };

  tieToOwners(changes, options, form.dispose);
  return form as never;
}
