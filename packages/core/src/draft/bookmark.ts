import type { FormAccess } from '../form/access.ts';
import { Emitter } from '../store/emitter.ts';
import { stateFor } from './add-on-state.ts';

/** Where a form's steps and its draft meet, whichever of them is made first. */
export interface Bookmark {
  /** The current step, unless it is the first. */
  step: string | undefined;
  /** The steps have `moved` it, or a draft has `restored` it. */
  readonly events: Emitter<'moved' | 'restored'>;
}

export function bookmarkOf(access: FormAccess): Bookmark {
  return stateFor<Bookmark>(access, 'bookmark', () => ({
    step: undefined,
    events: new Emitter(access.options.onError),
  }));
}
