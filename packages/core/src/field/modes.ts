import { createActor, type Actor } from 'xstate';
import { safeInspect } from '../store/inspect.ts';
import type { StoreOptions } from '../store/store.ts';
import type { CheckEvent } from './check.ts';
import { fieldMachine, type FieldMachineInput } from './field.machine.ts';

export type FieldActor = Actor<typeof fieldMachine>;

/** The state of a field's machine. */
export interface Modes {
  readonly focus: 'blurred' | 'focused';
  readonly composition: 'idle' | 'composing';
  readonly check: 'idle' | 'validating' | 'debouncing' | 'running';
}

/** The machine's initial state, which stands for it until the first event. */
export const AT_REST: Modes = { focus: 'blurred', composition: 'idle', check: 'idle' };

export function startActor(
  id: string | undefined,
  input: FieldMachineInput,
  { inspect, onError }: StoreOptions,
): FieldActor {
  return createActor(fieldMachine, { id, input, inspect: safeInspect(inspect, onError) }).start();
}

/**
 * Whether an event is worth sending: the fact that keeps the check in `state` no longer holds.
 * For most keystrokes it still does, and they stay out of the interpreter.
 */
export function isNews(
  state: Modes['check'],
  event: CheckEvent,
  awaitsSchema: boolean,
  needsCheck: boolean,
  outdated: boolean,
): boolean {
  switch (state) {
    case 'idle':
      return awaitsSchema || needsCheck;
    case 'validating':
      return !awaitsSchema;
    case 'debouncing':
      return !needsCheck || event === 'request';
    case 'running':
      return !needsCheck || outdated;
  }
}
