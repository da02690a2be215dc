export { bindInput, type BindInputOptions } from './bind-input.ts';
export type { ControlElement, CustomControlElement, InputElement } from './element.ts';
export { focusField } from './focus-field.ts';
export type { FocusTarget } from './places.ts';
