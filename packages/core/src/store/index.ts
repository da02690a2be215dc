export type {
  Cleanup,
  Listener,
  ObservableStore,
  Store,
  StoreObserver,
  StoreOptions,
  Subscription,
} from './store.ts';
export { toObservableStore } from './observable.ts';
export { stream } from './stream.ts';
export type { OwnedOptions } from './lifetime.ts';
export { withLatestCallbacks } from './latest.ts';
