export { bindControl, type BindControlOptions } from './bind-control.ts';
export { bindForm, type BindFormOptions } from './bind-form.ts';
