import { stackMachine, viewMachine } from '@keelform/core';
import type { AnyMachineSnapshot, InspectionEvent } from 'xstate';
import { inspector } from '../../shell/client/index.ts';

/** Charts the stack, and its views by depth, so that each visit does not add another chart. */
export function chartByDepth(): (event: InspectionEvent) => void {
  const cards = ['List', 'Detail', 'Sheet'].map((label) => inspector(label, viewMachine));
  const chartStack = inspector('Stack', stackMachine);
  const living: InspectionEvent['actorRef'][] = [];
  const identities = cards.map(() => ({}) as InspectionEvent['actorRef']);

  return (event) => {
    if (event.type !== '@xstate.snapshot') return;
    const { machine, status } = event.snapshot as Partial<AnyMachineSnapshot>;
    if (machine?.id !== viewMachine.id) return chartStack(event);
    if (!living.includes(event.actorRef)) living.push(event.actorRef);
    const depth = living.indexOf(event.actorRef);
    cards[depth]?.({ ...event, actorRef: identities[depth] ?? event.actorRef });
    if (status === 'done') living.splice(depth, 1);
  };
}
