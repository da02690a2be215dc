export { bindFocusTarget, type FocusTargetOptions } from './bind-focus-target.ts';
export { bindNamedControl } from './bind-named-control.ts';
export type { ChangeEventLike } from './change-source.ts';
export {
  componentProps,
  componentValue,
  stateProps,
  type ComponentOptions,
  type StateProps,
} from './component-props.ts';
export {
  controlAttributes,
  type ControlAttributes,
  type ControlOptions,
} from './control-attributes.ts';
export { driveField } from './drive-field.ts';
export { fieldHandlers, type FieldHandlers, type ValueMapping } from './field-handlers.ts';
export { holdBinding } from './hold-binding.ts';
export { hostView, type HostViewOptions, type ViewHost } from './host-view.ts';
export { keepBound, type KeptBinding } from './keep-bound.ts';
export { rememberFocus } from './remember-focus.ts';
export { lockAttributes, withLiveProps, type ShownOr, type LockAttributes } from './live-props.ts';
