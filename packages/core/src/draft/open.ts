import type { PathOutline } from '../definition/outline.ts';
import type { KeptReason } from './draft.ts';
import type { Problem } from './error.ts';
import { fitEdits } from './fit.ts';
import { readRecord, type Content, type DraftRecord } from './format.ts';
import { migrateEdits } from './migrate.ts';
import type { Secrets } from './secrets.ts';
import type { Settings } from './settings.ts';

/** What this form can make of a stored text. */
export interface Opened {
  readonly text: string | undefined;
  /** Undefined if there is nothing to use. */
  readonly content?: Content | undefined;
  readonly record?: DraftRecord | undefined;
  /** Why the text has to be kept aside before it is replaced. */
  readonly problem?: (Problem & { readonly reason: KeptReason }) | undefined;
}

export function openText(
  text: string | undefined,
  root: PathOutline,
  { version, migrate, maxAge }: Settings,
  secrets: Secrets,
): Opened {
  if (text === undefined) return { text };
  const { record, fault } = readRecord(text);
  const damage = fault && { reason: fault };
  if (!record) return { text, problem: damage };
  secrets.learn(record.secrets);
  if (Date.now() - record.savedAt > maxAge) return { text };
  if (record.version > version) return { text, problem: { reason: 'newer' } };

  let edits = secrets.strip(record.edits);
  if (record.version < version) {
    const outdated = { reason: 'outdated', detail: String(record.version) } as const;
    if (!migrate) return { text, problem: outdated };
    try {
      edits = secrets.strip(migrateEdits(edits, (values) => migrate(values, record.version)));
    } catch (cause) {
      return { text, problem: { ...outdated, cause } };
    }
  }

  const { edits: fitting, misfits } = fitEdits(root, edits);
  const detail = misfits.slice(0, 20).map((path) => `"${path}"`);
  const misfit = detail.length
    ? ({ reason: 'misfit', detail: detail.join(', ') } as const)
    : undefined;
  const content = { edits: fitting, step: record.step };
  return { text, content, record, problem: damage ?? misfit };
}
