// What the app of every framework shares, beside the form, the editor and the scroller.
import { formMachine, refreshMachine, type FormSnapshot } from '@keelform/core';
import { inspector } from '../../shell/client/index.ts';

export { scroller } from '../../pages/refresh/scroller.ts';
export { editor } from '../editor.ts';
export { BIO_LIMIT, MOST_LINKS, sendSignup, signup, type SignupValues } from '../signup.ts';

export const inspectForm = inspector('Form', formMachine);
export const inspectRefresh = inspector('Refresh', refreshMachine);

/** What to say under the form. */
export function outcomeOf({ status, dirty, errors }: FormSnapshot): string {
  if (status === 'failed') return 'The form could not be sent. Try again.';
  return status === 'submitted' && !dirty ? 'Welcome aboard.' : (errors['']?.[0] ?? '');
}

export const firstItems: readonly string[] = [6, 5, 4, 3, 2, 1].map((count) => `Item ${count}`);

/** Stands in for a request. It gives `items` with a new one in front. */
export async function loadItems(items: readonly string[]): Promise<readonly string[]> {
  await new Promise((resolve) => setTimeout(resolve, 700));
  return [`Item ${items.length + 1}`, ...items];
}
