export { accessForm, type FormAccess } from './access.ts';
export type { ChangeOrigin, FormChange, FormEvent } from './changes.ts';
export { createForm } from './create-form.ts';
export type { FormErrors } from './errors/node-errors.ts';
export type {
  AnyForm,
  FieldOf,
  Form,
  FormOptions,
  FormSnapshot,
  PostedForm,
  Scope,
} from './form.ts';
export type { List, ListSnapshot } from './list.ts';
export {
  formMachine,
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- part of FormMachineEvent
  type FormMachineCommand,
  type FormMachineEvent,
  type FormMachineInput,
  type FormMachineWork,
} from './submission/form.machine.ts';
export type { Submitter } from './submission/submitter.ts';
export type { FormStatus, SubmitContext, SubmitOptions, SubmitResult } from './submission/types.ts';
