import type { DraftError } from './draft.ts';

const KEPT = 'It has been kept aside: see `kept` in the snapshot.';

const MESSAGES: Record<DraftError['reason'], (detail: string) => string> = {
  storage: () => 'could not be read or saved. Its storage may be full or blocked.',
  unsupported: (path) =>
    `leaves out "${path}". Use text, numbers, booleans, bigints, dates, arrays or plain objects.`,
  corrupt: () => `is damaged. ${KEPT}`,
  newer: () => `was saved by a newer version. ${KEPT}`,
  outdated: (version) => `has version ${version}, and needs a working migrate option. ${KEPT}`,
  misfit: (paths) => `no longer fits the form at ${paths}. The rest was restored. ${KEPT}`,
  conflict: () => `had other text for the same field, from another tab. ${KEPT}`,
};

/** Something to report, before it is worded. */
export interface Problem {
  readonly reason: DraftError['reason'];
  readonly detail?: string;
  readonly cause?: unknown;
}

export function draftError(key: string, { reason, detail = '', cause }: Problem): DraftError {
  const message = `The draft "${key}" ${MESSAGES[reason](detail)}`;
  const error = new Error(message, cause === undefined ? undefined : { cause });
  return Object.assign(error, { name: 'DraftError' as const, reason });
}
