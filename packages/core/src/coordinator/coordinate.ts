import { createActor, type Actor } from 'xstate';
import type { EditResult, Field, FieldSnapshot } from '../field/field.ts';
import type { TextField } from '../field/text-field.ts';
import { onAbort } from '../store/abort.ts';
import { safeInspect } from '../store/inspect.ts';
import { expectThat } from '../store/options.ts';
import { attempt } from '../store/report.ts';
import { same } from '../store/same.ts';
import type { Cleanup, StoreOptions } from '../store/store.ts';
import type { EditHint } from '../text/format.ts';
import { coordinatorMachine, type CoordinatorMachineEvent } from './coordinator.machine.ts';

/** Anything that shows a value and lets a person change it. */
export interface Control<T> {
  /** The value that the control shows now. */
  read(): T;
  /**
   * Shows `value`. `caret` is given when this corrects the control's own edit, and the control
   * has a `caret` method.
   */
  write(value: T, caret?: number): void;
  /** Calls `onEdit` whenever `read` or `composing` has a new answer. Returns what stops that. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- there may be nothing to stop
  listen(onEdit: () => void): Cleanup | void;
  /**
   * The end of the selection as a UTF-16 offset, if it is known. A control with this method shows
   * the text of a field with a format, and one without it shows the value.
   */
  caret?(): number | undefined;
  /** The selection before the edit that is being reported, for a field with a format. */
  hint?(): EditHint | undefined;
  /** Whether an input method is at work. */
  composing?(): boolean;
}

/** On a field: how many controls the program has connected itself. `bindForm` keeps out of their way. */
const COORDINATED = /* @__PURE__ */ Symbol.for('keelform.coordinated');
/** On a control that one of the dom package's bindings has made. */
const OWN_CONTROL = /* @__PURE__ */ Symbol.for('keelform.ownControl');

function countControl(field: object): Cleanup {
  const counted = field as { [COORDINATED]?: number };
  const add = (step: number): void =>
    void (counted[COORDINATED] = (counted[COORDINATED] ?? 0) + step);
  add(1);
  return () => add(-1);
}

/** Stands for what the control shows while it is being edited or written to. */
const IN_FLUX = {};

/**
 * Keeps a control in step with a field, which is the truth. A write never comes back as an edit,
 * an equal value is never written, and nothing is written during a composition.
 */
export function coordinate<T>(
  field: Field<T>,
  control: Control<NoInfer<T>>,
  { signal, inspect, onError }: StoreOptions = {},
): Cleanup {
  for (const name of ['read', 'write', 'listen'] as const) {
    const method = (control as Partial<Record<typeof name, unknown>> | undefined)?.[name];
    expectThat(typeof method === 'function', `control.${name}`, 'a function', method);
  }
  const text = 'startComposition' in field ? (field as unknown as TextField) : undefined;
  const formatted = !!field.format && !!control.caret;
  const shownIn = (snapshot: FieldSnapshot<T>): T =>
    formatted ? (snapshot.text as T) : snapshot.value;
  const current = (): T => shownIn(field.getSnapshot());

  /** Undefined until the first event, and null if the control was detached before any. */
  let actor: Actor<typeof coordinatorMachine> | undefined | null;
  const started = (): Actor<typeof coordinatorMachine> =>
    (actor ??= createActor(coordinatorMachine, { inspect: safeInspect(inspect, onError) }).start());
  const send = (type: CoordinatorMachineEvent['type']): void => started().send({ type });
  const mode = (): unknown =>
    actor === null ? 'detached' : (actor?.getSnapshot().value ?? 'inStep');

  /** The field's value, and the control's rendering of it, when the two last met. */
  let agreed: T;
  let shown: unknown;

  const show = (edit?: EditResult): void => {
    const before = shown;
    shown = IN_FLUX;
    // Writing can run the page's own code, which may change the field again.
    do {
      const value = (agreed = current());
      attempt(() => {
        if (same(control.read(), value)) return;
        if (edit && control.caret && edit.value === value) control.write(value, edit.caret);
        else control.write(value);
      }, onError);
    } while (!same(agreed, current()));
    shown = before;
    attempt(() => (shown = control.read()), onError);
  };

  const caretIn = (value: unknown): number | undefined => {
    const caret = control.caret?.();
    return caret === undefined || caret > (value as string).length ? undefined : caret;
  };

  const onEdit = (): void => {
    if (shown === IN_FLUX || mode() === 'detached') return;
    const value = control.read();
    const composing = !!text && !!control.composing?.();
    const before = shown;
    const edited = !same(value, before);
    if (!edited && composing === (mode() !== 'inStep')) return;

    let result: EditResult | undefined;
    shown = IN_FLUX;
    try {
      if (text && mode() === 'inStep') {
        // Controls respell line breaks. Compared with the field's spelling, the edit would seem
        // to reach across them, and a cut could take text that the user never touched.
        if (before !== agreed && /[\r\n]/.test(agreed as string)) text.set(before as string);
        if (composing) send('composition.start');
      }
      // Each time, since validating ends the field's composition while the control's goes on.
      if (mode() === 'composing') text?.startComposition();
      if (edited && mode() !== 'holding') {
        agreed = value;
        if (formatted) result = field.inputText(value as string, caretIn(value), control.hint?.());
        else if (text) result = text.input(value as string, caretIn(value));
        else field.input(value);
        // A listener may have answered the edit with a write.
        if (mode() === 'composing' && current() !== agreed) send('write');
      }
      if (!composing && mode() !== 'inStep') {
        const held = mode() === 'holding';
        send('composition.end');
        const ended = text?.endComposition(held ? undefined : caretIn(current()));
        result = held ? undefined : ended;
      }
    } finally {
      shown = value;
    }
    // Reading a DOM control again would cost as much as the format's own work.
    const asTyped = formatted && result?.value === value && current() === value;
    if (mode() === 'inStep' && !asTyped) show(result);
    else agreed = current();
  };

  let wasComposing: boolean | undefined;
  const onChange = (snapshot: FieldSnapshot<T> & { composing?: boolean }): void => {
    // What the field makes of the composition so far is no write to hold against the rest of it.
    if (wasComposing && !snapshot.composing && mode() === 'composing') agreed = shownIn(snapshot);
    wasComposing = snapshot.composing;
    if (shown === IN_FLUX || same(current(), agreed)) return;
    if (mode() === 'inStep') show();
    else if (mode() === 'composing') send('write');
  };

  const releases: unknown[] = [];
  const detach = (): void => {
    const midComposition = mode() === 'composing' || mode() === 'holding';
    if (!actor) actor = null;
    else if (mode() !== 'detached') send('detach');
    for (const release of releases.splice(0)) {
      if (typeof release === 'function') attempt(release as Cleanup, onError);
    }
    if (midComposition) text?.endComposition();
  };

  if (signal?.aborted) return detach;
  if (inspect) started();
  if (!(OWN_CONTROL in control)) releases.push(countControl(field));
  show();
  releases.push(control.listen(onEdit), onAbort(signal, detach));
  releases.push(field.subscribe(onChange, detach).unsubscribe);
  return detach;
}
