import { createActor, type Actor } from 'xstate';
import { bookmarkOf } from '../draft/bookmark.ts';
import { accessForm } from '../form/access.ts';
import type { Form } from '../form/form.ts';
import { Emitter } from '../store/emitter.ts';
import { safeInspect } from '../store/inspect.ts';
import { tieToOwners, type OwnedOptions } from '../store/lifetime.ts';
import { observable } from '../store/observable.ts';
import { NONE, same } from '../store/same.ts';
import type { Cleanup } from '../store/store.ts';
import { Route } from './route.ts';
import { stepsMachine, type StepsMachineEvent } from './steps.machine.ts';
import type { Step, Steps, StepsSnapshot } from './steps.ts';

/** One move forward. `target` is undefined for `next`. */
interface Advance {
  readonly target: string | undefined;
  readonly promise: Promise<boolean>;
}

/**
 * Leads through one form in steps. A draft of the form keeps the current step.
 *
 * @example
 * ```ts
 * const steps = createSteps(form, [
 *   { id: 'account', fields: ['email', 'password'] },
 *   { id: 'company', fields: ['vat'], when: (values) => values.business },
 * ]);
 * await steps.next();
 * ```
 */
export function createSteps<Values, Output, const Id extends string>(
  form: Form<Values, Output>,
  steps: readonly Step<NoInfer<Values>, Id>[],
  options: OwnedOptions = {},
): Steps<Id> {
  const access = accessForm(form);
  const bookmark = bookmarkOf(access);
  const { inspect, onError = access.options.onError } = options;
  const route = new Route(form, steps, onError);
  const emitter = new Emitter<StepsSnapshot>(onError);
  const releases: Cleanup[] = [];
  let actor: Actor<typeof stepsMachine> | undefined;
  let advance: Advance | undefined;

  route.update(steps[0]?.id ?? '');
  let snapshot = describe('editing', restored());

  function describe(status: StepsSnapshot['status'], current: string): StepsSnapshot {
    const { ids } = route;
    const [index, count] = [ids.indexOf(current), ids.length];
    return { status, current, index, count, ids, isFirst: !index, isLast: index === count - 1 };
  }

  /** The step that a draft has brought. If it is skipped now, the later ones have not been earned. */
  function restored(): string {
    const { step = '' } = bookmark;
    const id = route.ids.includes(step) ? step : route.beside(step, 'before');
    return id ?? (route.ids[0] as string);
  }

  function send(event: StepsMachineEvent): void {
    if (snapshot.status === 'disposed') return;
    if (!actor) {
      const input = { current: snapshot.current };
      actor = createActor(stepsMachine, { input, inspect: safeInspect(inspect, onError) }).start();
      actor.subscribe(({ value, context }) => {
        publish(value as StepsSnapshot['status'], context.current);
      });
    }
    actor.send(event);
  }

  function publish(status: StepsSnapshot['status'], current: string): void {
    const next = describe(status, current);
    if (next.index < 0 && status !== 'disposed') {
      go(route.beside(current, 'after') ?? route.beside(current, 'before'));
      return;
    }
    if (same(next, snapshot)) return;
    const moved = current !== snapshot.current;
    snapshot = next;
    if (moved) {
      bookmark.step = next.isFirst ? undefined : current;
      bookmark.events.emit('moved');
    }
    emitter.emit(next);
    if (status === 'disposed') emitter.end();
  }

  function go(to: string | undefined): void {
    if (to !== undefined) send({ type: 'go', to });
  }

  function reroute(): void {
    if (snapshot.status === 'disposed') return;
    route.update(snapshot.current);
    publish(snapshot.status, snapshot.current);
  }

  /** Validates from the current step up to `target`. Gives where it stopped, and whether by choice. */
  async function walk(target: string | undefined, signal: AbortSignal): Promise<[string, boolean]> {
    for (let at = snapshot.current; ;) {
      if (!(await route.validate(at)) || signal.aborted) return [at, false];
      // What was typed during the checks may have opened or closed the steps ahead.
      const after = route.beside(at, 'after');
      if (target === undefined || after === target) return [after ?? at, true];
      if (after === undefined || route.rank(after) > route.rank(target)) return [at, false];
      at = after;
    }
  }

  function forward(target: string | undefined): Promise<boolean> {
    if (snapshot.status === 'disposed') return Promise.resolve(false);
    if (advance && advance.target === target) return advance.promise;
    let resolve!: (arrived: boolean) => void;
    const own = (advance = { target, promise: new Promise((settle) => (resolve = settle)) });
    let passed = false;
    // A listener's `dispose` may still be in the mailbox, and then the move never begins.
    const waiting = emitter.subscribe(Boolean, () => resolve(false));
    send({
      type: 'advance',
      async validate(signal) {
        waiting.unsubscribe();
        const end = (): void => {
          if (advance === own) advance = undefined;
          ending.unsubscribe();
          resolve(passed && !signal.aborted);
        };
        signal.addEventListener('abort', end);
        const ending = emitter.subscribe(({ status }) => {
          if (status !== 'validating') end();
        });
        const [at, valid] = await walk(target, signal);
        passed = valid;
        // A listener that hears of the arrival may start the next move.
        if (advance === own) advance = undefined;
        return at;
      },
    });
    return own.promise;
  }

  function dispose(): void {
    for (const release of releases.splice(0)) release();
    send({ type: 'dispose' });
    if (!access.isDisposed()) route.exclude(NONE);
  }

  let before = form.getSnapshot();
  releases.push(
    form.onChange(({ paths }) => {
      if (route.dependsOn(paths)) reroute();
    }),
    form.subscribe((now) => {
      const ended = now.status !== before.status || now.submitCount !== before.submitCount;
      before = now;
      if (ended && /invalid|failed/.test(now.status)) go(route.firstWith(now.errors));
    }).unsubscribe,
    bookmark.events.subscribe((event) => event === 'restored' && go(restored())).unsubscribe,
    access.onEvent((event) => event === 'reset' && go(route.ids[0]), dispose),
  );
  tieToOwners(emitter, options, dispose);

  const handle = observable<Steps>({
    getSnapshot: () => snapshot,
    subscribe: (listener, onEnd) => emitter.subscribe(listener, onEnd),
    next() {
      reroute();
      return forward(undefined);
    },
    back() {
      reroute();
      go(route.beside(snapshot.current, 'before') ?? snapshot.current);
    },
    goTo(id) {
      if (route.rank(id) < 0) {
        const known = steps.map((step) => step.id).join(', ');
        throw new RangeError(`No step "${id}". These steps are: ${known}.`);
      }
      reroute();
      const open = route.ids.includes(id) && snapshot.status !== 'disposed';
      if (open && route.rank(id) > route.rank(snapshot.current)) return forward(id);
      if (open) go(id);
      return Promise.resolve(open);
    },
    dispose,
  });
  return handle as never;
}
