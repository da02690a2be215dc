export {
  draftMachine,
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- part of DraftMachineEvent
  type DraftMachineCommand,
  type DraftMachineEvent,
  type DraftMachineInput,
} from './draft.machine.ts';
export type {
  Draft,
  DraftError,
  DraftOptions,
  DraftSnapshot,
  DraftStatus,
  DraftStorage,
  KeptDraft,
  KeptReason,
} from './draft.ts';
export { persistDraft } from './persist-draft.ts';
