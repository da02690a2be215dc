export {
  controlAttributes,
  type ControlAttributes,
  type ControlOptions,
} from './control-attributes.ts';
export { fieldHandlers, type ChangeEventLike, type FieldHandlers } from './field-handlers.ts';
export { hostView, type HostViewOptions, type ViewHost } from './host-view.ts';
export { rememberFocus } from './remember-focus.ts';
export { bindNamedControl } from './bind-named-control.ts';
export { keepBound, type KeptBinding } from './keep-bound.ts';
