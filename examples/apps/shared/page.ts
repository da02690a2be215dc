export const askToLeave = (): boolean => confirm('Leave without saving?');

/** What the line beside the buttons says. */
export function statusLine({ status, dirty }: { status: string; dirty: boolean }): string {
  if (status === 'submitting') return 'Saving…';
  if (status === 'failed') return 'Not saved: something went wrong. Your text is kept.';
  if (status === 'invalid') return 'Not saved: see the marked fields.';
  if (dirty) return 'Unsaved changes.';
  return status === 'submitted' ? 'Saved.' : '';
}
