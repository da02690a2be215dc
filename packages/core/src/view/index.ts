export { createViewHost, type HostViewOptions, type ViewHost, type ViewPlatform } from './host.ts';
export type {
  InteractivePop,
  PresentOptions,
  Stack,
  StackEntry,
  StackOptions,
  StackPhase,
  StackSnapshot,
} from './stack-types.ts';
export { stackMachine, type StackMachineEvent } from './stack.machine.ts';
export { createStack } from './stack.ts';
export type {
  DismissReason,
  View,
  ViewFacts,
  ViewGuard,
  ViewOptions,
  ViewPhase,
  ViewSnapshot,
} from './types.ts';
export { untilDismissed } from './until-dismissed.ts';
export { viewMachine, type ViewMachineEvent } from './view.machine.ts';
export { createView } from './view.ts';
