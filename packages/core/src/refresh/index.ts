export {
  refreshMachine,
  type RefreshMachineEvent,
  type RefreshMachineInput,
} from './refresh.machine.ts';
export {
  createRefresh,
  type Refresh,
  type RefreshOptions,
  type RefreshPhase,
  type RefreshResult,
  type RefreshSnapshot,
} from './refresh.ts';
