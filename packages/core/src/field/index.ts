export type { Check, CheckContext, CheckResult } from './check.ts';
export { createField, createTextField } from './create-field.ts';
export { defineFormat } from './define-format.ts';
export {
  fieldMachine,
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- part of FieldMachineEvent
  type FieldMachineCommand,
  type FieldMachineEvent,
  type FieldMachineInput,
} from './field.machine.ts';
export type {
  EditResult,
  Field,
  FieldLogic,
  FieldOptions,
  FieldSettings,
  FieldSnapshot,
  ShowErrors,
} from './field.ts';
export type {
  TextField,
  TextFieldOptions,
  TextFieldSettings,
  TextFieldSnapshot,
} from './text-field.ts';
export { localeFormat } from './locale-format.ts';
export type { PathInfo } from './path-info.ts';
export { textStream } from './text-stream.ts';
