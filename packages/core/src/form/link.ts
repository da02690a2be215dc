import { Emitter } from '../store/emitter.ts';
import { expectThat } from '../store/options.ts';
import type { Cleanup } from '../store/store.ts';
import type { Tree } from './tree/tree.ts';

// A registered symbol, so that the ESM and CommonJS copies of core can use each other's forms.
export const TREE = /* @__PURE__ */ Symbol.for('keelform.form');

export interface Linked {
  /** A function, so that a reactive proxy around the form does not wrap the tree too. */
  readonly [TREE]: () => Tree;
}

/** What drafts and steps need to know of a form, and of each other, that no snapshot tells. */
export type Notice =
  'loading' | 'loaded' | 'reset' | 'submitted' | 'secret' | 'step.moved' | 'step.restored';

/** The tree behind a form. */
export function treeOf(form: unknown): Tree {
  const tree = (Object(form) as Partial<Linked>)[TREE]?.();
  expectThat(!!tree, 'The form', 'a form from createForm', form);
  return tree;
}

/** Calls `listener` with each notice, and `onEnd` once the form is disposed. */
export function onNotice(
  tree: Tree,
  listener: (notice: Notice) => void,
  onEnd: () => void,
): Cleanup {
  const notices = (tree.notices ??= new Emitter(tree.options.onError));
  if (tree.ended) notices.end();
  return notices.subscribe(listener, onEnd).unsubscribe;
}
