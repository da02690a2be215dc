export { bindInput } from './bind-input.ts';
export type { ControlElement, CustomControlElement, InputElement } from './element.ts';
export { focusField } from './focus-field.ts';
export type { BindInputOptions } from './options.ts';
export type { FocusTarget } from './places.ts';
export { shownValue } from './formatted.ts';
