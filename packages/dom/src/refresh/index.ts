export { bindPullToRefresh, type BindPullToRefreshOptions } from './pull-to-refresh.ts';
