export { bindControl, type BindControlOptions } from './bind-control.ts';
export { bindForm, type BindFormOptions } from './bind-form.ts';
export { errorSummary, type ErrorSummaryItem } from './error-summary.ts';
