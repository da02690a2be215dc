export { attachForm, attachRefresh, useControl, useFocusRef, type ControlProps } from './bind.ts';
export {
  useFieldProps,
  type FieldProps,
  type FieldPropsOptions,
  type NamedFieldProps,
} from './field-props.ts';
export { provideForm, provideScope, useFormContext, useScope } from './form-context.ts';
export { useForm, useRefresh, useTextField } from './owned.ts';
export type { MaybeGetter } from './read.ts';
export { Representable, type RepresentableProps } from './representable.ts';
export { useField, useList, useStore, type Current } from './store.ts';
export { onDismiss, provideView, useView, type UseViewOptions } from './view.svelte.ts';
export {
  askGuards,
  submitToAction,
  type KitActionResult,
  type KitNavigation,
  type SubmitToActionOptions,
} from './kit.ts';
