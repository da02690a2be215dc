import type { AnyMachineSnapshot, AnyStateMachine, InspectionEvent } from 'xstate';
import { hasPage, openCard } from './panel/panel.ts';

/**
 * An `inspect` option that charts each machine it hears from, in the card with this label.
 *
 * @param machines - Charts these alone, and draws them at once, though an actor may start late.
 * @example
 * const form = createForm({ schema, inspect: inspector('Sign up') });
 */
export function inspector(
  label: string,
  ...machines: AnyStateMachine[]
): (event: InspectionEvent) => void {
  if (typeof label !== 'string') {
    throw new TypeError("inspector takes a label, as in inspect: inspector('Sign up').");
  }
  if (!hasPage()) return () => undefined;
  // An inspector is never told that it is done with, so its card stays.
  const { charts } = openCard(label).card;
  for (const machine of machines) charts.prepare(machine);

  return (event) => {
    if (event.type !== '@xstate.snapshot' || !('machine' in event.snapshot)) return;
    const snapshot = event.snapshot as AnyMachineSnapshot;
    if (machines.length > 0 && !machines.some(({ id }) => id === snapshot.machine.id)) return;
    charts.follow(event.actorRef, snapshot, event.event.type);
  };
}
