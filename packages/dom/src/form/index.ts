export { bindControl } from './bind-control.ts';
export { bindForm } from './bind-form.ts';
export type { BindControlOptions, BindFormOptions } from './options.ts';
export { errorSummary, type ErrorSummaryItem } from './error-summary.ts';
