export {
  autosaveMachine,
  type AutosaveMachineEvent,
  type AutosaveMachineInput,
} from './autosave.machine.ts';
export { autosave } from './autosave.ts';
export type {
  Autosave,
  AutosaveContext,
  AutosaveOptions,
  AutosaveSnapshot,
  AutosaveStatus,
} from './types.ts';
