import { writeOut, type ErrorVersion } from './errors/error-index.ts';
import type { FormSnapshot } from './form.ts';
import type { FormState } from './state.ts';
import type { Submission } from './submission/submission.ts';

/** Makes a form's `getSnapshot`. It reads counts, and so costs the same in a form of any size. */
export function snapshotReader(form: FormState, submission: Submission): () => FormSnapshot {
  let last: FormSnapshot | undefined;
  let lastVersion: ErrorVersion | undefined;

  const describe = (version: ErrorVersion): FormSnapshot => {
    const { status } = submission;
    const snapshot = {
      status,
      valid: form.valid,
      dirty: form.tree.dirtyCount > 0,
      submitCount: submission.count,
      submitError: status === 'failed' ? submission.error : undefined,
      errors: version.errors ?? {},
    };
    if (version.errors) return snapshot;
    return Object.defineProperty(snapshot, 'errors', { get: () => writeOut(version) });
  };

  return () => {
    if (!form.batch.started) form.batch.run();
    const version = form.errors.index.version();
    if (
      version !== lastVersion ||
      last?.valid !== form.valid ||
      last.dirty !== form.tree.dirtyCount > 0 ||
      last.status !== submission.status ||
      last.submitCount !== submission.count
    ) {
      lastVersion = version;
      last = describe(version);
    }
    return last;
  };
}
