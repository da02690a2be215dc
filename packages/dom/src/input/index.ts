export { bindInput, type BindInputOptions } from './bind-input.ts';
export type { InputElement } from './element.ts';
