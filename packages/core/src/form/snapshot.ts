import type { FormSnapshot } from './form.ts';
import type { Submission } from './submission.ts';
import { errorsOf, type ErrorVersion } from './tree/error-index.ts';
import type { Tree } from './tree/tree.ts';

/** Makes a form's `getSnapshot`. It reads counts, and so costs the same in a form of any size. */
export function snapshotReader(tree: Tree, submission: Submission): () => FormSnapshot {
  let last: FormSnapshot | undefined;
  let lastVersion: ErrorVersion | undefined;

  const describe = (version: ErrorVersion): FormSnapshot => {
    const { status } = submission;
    const snapshot = {
      status,
      valid: tree.valid,
      dirty: tree.dirty > 0,
      submitCount: submission.count,
      submitError: status === 'failed' ? submission.error : undefined,
      errors: version.errors ?? {},
    };
    if (version.errors) return snapshot;
    return Object.defineProperty(snapshot, 'errors', { get: () => errorsOf(version) });
  };

  return () => {
    if (!tree.started) tree.batch();
    const version = tree.errors.version();
    if (
      version !== lastVersion ||
      last?.valid !== tree.valid ||
      last.dirty !== tree.dirty > 0 ||
      last.status !== submission.status ||
      last.submitCount !== submission.count
    ) {
      lastVersion = version;
      last = describe(version);
    }
    return last;
  };
}
