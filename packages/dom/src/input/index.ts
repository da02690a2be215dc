export { bindInput, type BindInputOptions } from './bind-input.ts';
export type { ControlElement, InputElement } from './element.ts';
