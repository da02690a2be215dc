export { createForm } from './create-form.ts';
export { defineForm, type FormDefinition, type FormFieldSettings } from './definition.ts';
export {
  formMachine,
  type FormMachineEvent,
  type FormMachineInput,
  type FormMachineWork,
} from './form.machine.ts';
export type {
  AnyForm,
  FieldOf,
  Form,
  FormErrors,
  FormOptions,
  FormSnapshot,
  FormStatus,
  PathInfo,
  SubmitResult,
} from './form.ts';
export type { List, ListSnapshot } from './list.ts';
export type { CheckedPath, PartialValues, Path, PathPattern, ValueAt } from './paths.ts';
export type { ValueType } from './schema/shape.ts';
