export { bindPullToRefresh, type PullToRefreshOptions } from './pull-to-refresh.ts';
