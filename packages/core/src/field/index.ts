export type { Check, CheckResult } from './check.ts';
export { fieldMachine, type FieldMachineEvent, type FieldMachineInput } from './field.machine.ts';
export {
  createField,
  type Field,
  type FieldOptions,
  type FieldSettings,
  type FieldSnapshot,
  type ShowErrors,
} from './field.ts';
export {
  createTextField,
  type EditResult,
  type TextField,
  type TextFieldOptions,
  type TextFieldSettings,
  type TextFieldSnapshot,
} from './text-field.ts';
export { textStream } from './text-stream.ts';
