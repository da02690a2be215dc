export { bindHistory, type BindHistoryOptions } from './bind-history.ts';
export { observeView, type ObserveViewOptions } from './observe-view.ts';
