import type { FormAccess } from '../form/access.ts';
import { own, same } from '../store/same.ts';
import { stateFor } from './add-on-state.ts';
import { applyEdit, mergeValues } from './apply.ts';
import { bookmarkOf, type Bookmark } from './bookmark.ts';
import { diffValues } from './diff.ts';
import { filterEdit, isBare, isFields, joinEdits, type Edit, type Key } from './edit.ts';
import type { Content } from './format.ts';

/**
 * The restored edits that the user has not touched since. Until `load` brings what they were made
 * to, the form cannot show them all: a cleared field looks like one that starts empty.
 */
interface RestoredEdits {
  readonly edits: Edit;
  /** The values and the initial values when `edits` was last brought up to date. */
  readonly values: unknown;
  readonly initial: unknown;
}

/** Takes a draft's content from a form, and puts it back. */
export class FormSide {
  private readonly bookmark: Bookmark;
  /** It outlasts this draft, for the form's next one. */
  private readonly memory: { restored?: RestoredEdits | undefined };

  constructor(
    private readonly access: FormAccess,
    private readonly skipped: (pattern: string) => void,
  ) {
    this.bookmark = bookmarkOf(access);
    this.memory = stateFor(access, 'draft', () => ({}));
  }

  capture(): Content {
    const { access, memory, bookmark } = this;
    this.releaseTouched();
    const edits = diffValues(access.outline, access.read(), access.readInitial(), this.skipped);
    return {
      edits: joinEdits(undefined, memory.restored?.edits, edits).joined,
      step: bookmark.step,
    };
  }

  /** Returns whether it changed anything. */
  restore({ edits, step }: Content): boolean {
    const { access, bookmark } = this;
    const [before, initial] = [access.read(), access.readInitial()];
    const hasMoved = bookmark.step !== undefined;
    // The form has them already if an earlier draft of its own stored them, as when an effect reruns.
    const present = same(edits, this.capture().edits);
    access.batch(() => {
      if (present) return;
      if (edits !== undefined)
        access.write(mergeValues(initial, before, applyEdit(edits, initial)));
      this.remember(whereSame(edits, before, initial));
    });
    if (hasMoved || step === undefined) {
      return present ? !!this.memory.restored : !same(before, access.read());
    }
    bookmark.step = step;
    bookmark.events.emit('restored');
    return true;
  }

  /** Call before a load, which would pass for the user's doing afterwards. */
  releaseTouched(): void {
    const { restored } = this.memory;
    if (restored) this.remember(whereSame(restored.edits, this.access.read(), restored.values));
  }

  /** Makes the restored edits again, to the values that have just been loaded. */
  loaded(): void {
    const { restored } = this.memory;
    if (!restored) return;
    const { edits, initial } = restored;
    const loaded = this.access.readInitial();
    this.access.write(pick(edits, applyEdit(edits, loaded)));
    this.remember(whereSame(edits, loaded, initial));
  }

  release(): void {
    this.memory.restored = undefined;
  }

  /** The steps may hear of a reset only after the draft has saved. */
  reset(): void {
    this.release();
    this.bookmark.step = undefined;
  }

  private remember(edits: Edit | undefined): void {
    const { access, memory } = this;
    memory.restored =
      edits === undefined
        ? undefined
        : { edits, values: access.read(), initial: access.readInitial() };
  }
}

/** The edits at whose place `a` and `b` agree. A list is taken or left whole. */
function whereSame(edits: Edit | undefined, a: unknown, b: unknown): Edit | undefined {
  const inList = (path: readonly Key[]): boolean => path.some((key) => typeof key === 'number');
  return filterEdit(
    edits,
    (path, edit) =>
      inList(path) ||
      (isFields(edit) && !isBare(edit)) ||
      same(path.reduce(own, a), path.reduce(own, b)),
  );
}

/** The part of `values` that `edit` speaks of. */
function pick(edit: Edit, values: unknown): unknown {
  if (!isFields(edit)) return values;
  return Object.fromEntries(
    Object.entries(edit.fields).map(([key, inner]) => [key, pick(inner, own(values, key))]),
  );
}
