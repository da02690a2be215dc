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
export { viewMachine } from './view.machine.ts';
export { createView } from './view.ts';
