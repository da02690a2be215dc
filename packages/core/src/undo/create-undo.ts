import { accessForm } from '../form/access.ts';
import type { FormChange } from '../form/changes.ts';
import type { AnyForm } from '../form/form.ts';
import { Emitter } from '../store/emitter.ts';
import { tieToOwners, type OwnedOptions } from '../store/lifetime.ts';
import { observable } from '../store/observable.ts';
import { expectCount } from '../store/options.ts';
import { isBlank, same } from '../store/same.ts';
import type { Cleanup, ObservableStore } from '../store/store.ts';
import { isKept, keptPart, placeAt } from './kept-values.ts';
import { Recorder, type Patch } from './recorder.ts';
import { applyPatch, inverse } from './replay.ts';

/** The options of {@link createUndo}. */
export interface UndoOptions extends Omit<OwnedOptions, 'inspect'> {
  /**
   * How many steps can be undone. The oldest goes first.
   * @default 100
   */
  readonly limit?: number | undefined;
}

/** The state of an {@link Undo}. */
export interface UndoSnapshot {
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

/** The history of a form's values. Its methods are bound. */
export interface Undo extends ObservableStore<UndoSnapshot> {
  /** Takes back the last step, if there is one. */
  readonly undo: () => void;
  /** Makes the last step that was undone again, unless the form has changed since. */
  readonly redo: () => void;
  /** Drops the history, and stops following the form. */
  readonly dispose: () => void;
}

type Step = readonly Patch[];

const overlap = (a: string, b: string): boolean =>
  !a || !b || `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`);

const changesAnything = ({ before, after, origins }: Patch): boolean =>
  !!origins || !same(before, after);

/**
 * Gives a whole form undo and redo, rows included. A run of typing in one field is one step.
 *
 * @example
 * ```ts
 * const history = createUndo(form);
 * undoButton.onclick = history.undo;
 * ```
 */
export function createUndo(form: AnyForm, options: UndoOptions = {}): Undo {
  const access = accessForm(form);
  const { limit = 100, onError = access.options.onError } = options;
  expectCount(limit, 'limit');
  const emitter = new Emitter<UndoSnapshot>(onError);
  const recorder = new Recorder(form);
  const releases: Cleanup[] = [];
  let done: Step[] = [];
  let undone: Step[] = [];
  let snapshot: UndoSnapshot = { canUndo: false, canRedo: false };
  /** The field whose typing made the last step, until it is left. */
  let run: { readonly path: string; readonly release: Cleanup } | undefined;
  /** The step that is being undone or redone, whose changes are no new step. */
  let replaying: Step | undefined;

  function publish(): void {
    const next = { canUndo: done.length > 0, canRedo: undone.length > 0 };
    if (!same(next, snapshot)) emitter.emit((snapshot = next));
  }

  function endRun(): void {
    run?.release();
    run = undefined;
  }

  function beginRun(path: string): void {
    const field = form.field(path);
    let { focused: hadFocus } = field.getSnapshot();
    const { unsubscribe } = field.subscribe(({ focused }) => {
      if (hadFocus && !focused) endRun();
      hadFocus = focused;
    });
    run = { path, release: unsubscribe };
  }

  /** The field that a change was typed into. Picking a choice or ticking a box is no typing. */
  function typedInto({ paths, origin }: FormChange): string | undefined {
    const entered = paths.filter((path) => isKept(placeAt(access.outline, path)));
    if (origin !== 'user') return undefined;
    // The first letter in an optional object makes its other fields, and the last takes them away.
    const filled = entered.filter((path) => !isBlank(access.read(path)));
    const path = filled[0] ?? entered.find((one) => one === run?.path) ?? entered[0];
    const place = path === undefined ? undefined : placeAt(access.outline, path);
    const isTyped =
      place && !place.choices && /text|number|bigint|date|mixed|unknown/.test(place.type);
    return isTyped && filled.length < 2 && form.has(path as string) ? path : undefined;
  }

  function follow(change: FormChange): void {
    const patches = recorder.record(change.paths);
    if (!patches.length || replaying) return;
    if (change.origin === 'load') {
      // A step that was made to other values can no longer be taken back.
      const touched = [...done, ...undone].flat();
      if (patches.some((a) => touched.some((b) => overlap(a.path, b.path)))) clear();
      return;
    }
    const path = typedInto(change);
    const goesOn = path !== undefined && path === run?.path;
    const step = goesOn ? extend(done.pop() ?? [], patches) : patches;
    if (!goesOn || !step.length) endRun();
    if (step.length) done.push(step);
    if (step.length && path !== undefined && !goesOn) beginRun(path);
    if (done.length > limit) done.shift();
    undone = [];
    publish();
  }

  function replay(from: Step[], to: Step[]): void {
    const step = from.pop();
    if (!step) return;
    endRun();
    const back = (replaying = step.map(inverse).reverse());
    to.push(back);
    try {
      access.batch(() => back.forEach((patch) => applyPatch(form, patch)));
    } finally {
      replaying = undefined;
    }
    // From inside a listener, the form tells of the change only after this has returned.
    recorder.record(back.map(({ path }) => path));
    publish();
  }

  function clear(): void {
    endRun();
    done = [];
    undone = [];
    publish();
  }

  function dropSecrets(): void {
    const scrub = (patch: Patch): Patch => {
      const place = placeAt(access.outline, patch.path);
      return {
        ...patch,
        before: keptPart(place, patch.before),
        after: keptPart(place, patch.after),
      };
    };
    const scrubAll = (steps: Step[]): Step[] =>
      steps.map((step) => step.map(scrub).filter(changesAnything)).filter(({ length }) => length);
    endRun();
    done = scrubAll(done);
    undone = scrubAll(undone);
    recorder.restart();
    publish();
  }

  function dispose(): void {
    for (const release of releases.splice(0)) release();
    clear();
    emitter.end();
  }

  releases.push(form.onChange(follow));
  releases.push(
    access.onEvent((event) => {
      if (event === 'reset') clear();
      if (event === 'secret') dropSecrets();
    }, dispose),
  );
  tieToOwners(emitter, options, dispose);

  return observable<Undo>({
    getSnapshot: () => snapshot,
    subscribe: (listener, onEnd) => emitter.subscribe(listener, onEnd),
    undo: () => replay(done, undone),
    redo: () => replay(undone, done),
    dispose,
  });
}

/** A step with more typing in it. What has been typed and deleted again is left out. */
function extend(step: Step, patches: readonly Patch[]): Step {
  const last = step.at(-1);
  const [next, ...others] = patches;
  if (!last || others.length || last.path !== next?.path || last.origins || next.origins) {
    return [...step, ...patches];
  }
  return [...step.slice(0, -1), ...[{ ...next, before: last.before }].filter(changesAnything)];
}
