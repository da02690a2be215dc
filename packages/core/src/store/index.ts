export type { Cleanup, Store, StoreOptions, Subscription } from './store.ts';
export { stream } from './stream.ts';
export type { OwnedOptions } from './lifetime.ts';
export { withLatestCallbacks } from './latest.ts';
