export { bindNamedControl } from './bind-named-control.ts';
export {
  controlAttributes,
  type ControlAttributes,
  type ControlOptions,
} from './control-attributes.ts';
export { fieldHandlers, type ChangeEventLike, type FieldHandlers } from './field-handlers.ts';
export { holdBinding } from './hold-binding.ts';
export { hostView, type HostViewOptions, type ViewHost } from './host-view.ts';
export { keepBound, type KeptBinding } from './keep-bound.ts';
export { rememberFocus } from './remember-focus.ts';
