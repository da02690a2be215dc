import { debounceTime, Subject, tap } from 'rxjs';
import { createActor } from 'xstate';
import { isOffline, onOnline, onPageHide } from '../draft/page.ts';
import { accessForm } from '../form/access.ts';
import type { Form } from '../form/form.ts';
import { onAbort } from '../store/abort.ts';
import { Emitter } from '../store/emitter.ts';
import { safeInspect } from '../store/inspect.ts';
import { observable } from '../store/observable.ts';
import { expectCount, expectThat } from '../store/options.ts';
import { report } from '../store/report.ts';
import { same } from '../store/same.ts';
import type { Cleanup } from '../store/store.ts';
import { autosaveMachine, type AutosaveMachineEvent } from './autosave.machine.ts';
import { Sender } from './sender.ts';
import type { Autosave, AutosaveOptions, AutosaveSnapshot, AutosaveStatus } from './types.ts';

/**
 * Saves a form's changes to a server as the user makes them. What the server has accepted is clean.
 *
 * @example
 * ```ts
 * const saver = autosave(form, {
 *   save: (changes, { signal }) => fetch(url, { method: 'PATCH', body: JSON.stringify(changes), signal }),
 * });
 * ```
 */
export function autosave<Values, Output>(
  form: Form<Values, Output>,
  options: AutosaveOptions<NoInfer<Values>>,
): Autosave {
  const access = accessForm(form);
  expectOptions(options as never);
  const { delay = 1000, retryDelay = 1000, onError = access.options.onError } = options;
  const view = options.view ?? (access.options.view as typeof options.view);
  const sender = new Sender(form, options.save);
  const emitter = new Emitter<AutosaveSnapshot>(onError);
  const stopped = new AbortController();
  const releases: (Cleanup | undefined)[] = [];
  let snapshot: AutosaveSnapshot = { status: 'idle', savedAt: undefined, error: undefined };
  let { savedAt, error } = snapshot;
  /** There has been a change, and no pause or request since. */
  let typing = false;

  const hasErrors = (): boolean => Object.keys(form.getSnapshot().errors).length > 0;
  const actor = createActor(autosaveMachine, {
    inspect: safeInspect(options.inspect, onError),
    input: {
      retryDelay,
      isSaved: () => sender.isUpToDate,
      isBusy() {
        const { status, valid } = form.getSnapshot();
        return typing || /validating|submitting/.test(status) || (!valid && !hasErrors());
      },
      isInvalid: hasErrors,
      isOffline,
      editedMeanwhile: () => sender.edited,
      save: (reply) => void save().then((type) => emitter.ended || reply({ type })),
    },
  });

  async function save(): Promise<AutosaveMachineEvent['type']> {
    try {
      const accepted = await sender.send(stopped.signal);
      if (accepted) savedAt = Date.now();
      error = undefined;
      return accepted ? 'accepted' : 'refused';
    } catch (thrown) {
      // While there is a snapshot to carry the error, it is not an uncaught one.
      if (!stopped.signal.aborted && (onError ?? emitter.ended)) report(thrown, onError);
      error = thrown;
      return 'errored';
    }
  }

  function send(type: AutosaveMachineEvent['type']): void {
    if (snapshot.status !== 'disposed') actor.send({ type });
  }

  function flush(): Promise<boolean> {
    typing = false;
    send('request');
    return new Promise((resolve) => {
      const look = (): void => {
        if (/waiting|saving/.test(snapshot.status)) return;
        resolve(snapshot.status === 'idle');
        subscription.unsubscribe();
      };
      const subscription = emitter.subscribe(look);
      look();
    });
  }

  function end(): void {
    for (const release of releases.splice(0)) release?.();
    send('dispose');
  }

  /** The form or its view has gone, and what was typed last must not go with it. */
  function leave(): void {
    if (snapshot.status === 'disposed') return;
    const due = !sender.isUpToDate && form.getSnapshot().valid;
    end();
    if (due) void save();
  }

  function dispose(): void {
    // An adapter disposes of both, and the last save of a form that has gone is to be let through.
    if (snapshot.status !== 'disposed') stopped.abort();
    end();
  }

  actor.subscribe(({ value }) => {
    const status = value as AutosaveStatus;
    if (status === 'idle') error = undefined;
    if (!same({ status, savedAt, error }, snapshot)) {
      emitter.emit((snapshot = { status, savedAt, error }));
    }
    if (status === 'disposed') emitter.end();
  });
  actor.start();

  const changes = new Subject<void>();
  const pauses = changes.pipe(
    tap(() => {
      typing = true;
      // In any other state a keystroke changes no mode.
      if (snapshot.status === 'idle' || snapshot.status === 'invalid') send('change');
    }),
    debounceTime(delay),
  );
  const listening = pauses.subscribe(() => {
    typing = false;
    send('pause');
  });
  /** What a save's own answer does to the form is no reason for another. */
  const stateChanged = (): void => {
    if (snapshot.status !== 'saving') changes.next();
  };
  const saveNow = (): void => void flush();
  releases.push(
    () => listening.unsubscribe(),
    form.onChange(({ paths }) => {
      sender.edited ||= paths.length > 0;
      if (paths.length) changes.next();
    }),
    form.subscribe(stateChanged).unsubscribe,
    onOnline(() => send('online')),
    ...onPageHide(saveNow),
    // A form asks no more of its own view than `onDismiss`.
    (view as Partial<typeof view>)?.onDisappear?.(saveNow),
  );
  if (form.getSnapshot().dirty) changes.next();
  // Each of these calls back at once if its object has ended already.
  releases.push(
    onAbort(options.signal, dispose),
    view?.onDismiss(leave),
    access.onEvent((event) => event === 'submitted' && sender.forget(), leave),
  );
  if (snapshot.status === 'disposed') end();

  return observable<Autosave>({
    getSnapshot: () => snapshot,
    subscribe: (listener, onEnd) => emitter.subscribe(listener, onEnd),
    flush,
    dispose,
  });
}

function expectOptions(options: AutosaveOptions<never>): void {
  expectThat(Object(options) === options, 'The options', 'an object with save', options);
  const { save, delay = 0, retryDelay = 0 } = options;
  expectThat(typeof save === 'function', 'save', 'a function', save);
  for (const [name, wait] of Object.entries({ delay, retryDelay })) {
    expectCount(wait, name);
    // A longer timer fires at once.
    expectThat(wait < 2 ** 31, name, 'less than 2 ** 31', wait);
  }
}
