export { refreshMachine } from './refresh.machine.ts';
export {
  createRefresh,
  type Refresh,
  type RefreshOptions,
  type RefreshResult,
  type RefreshSnapshot,
} from './refresh.ts';
