export { vControl, vForm, vOption, vRefresh, type WithOptions } from './directives.ts';
export {
  useFieldProps,
  type FieldProps,
  type FieldPropsOptions,
  type NamedFieldProps,
} from './field-props.ts';
export { useFocusRef } from './focus-ref.ts';
export { provideForm, provideScope, useFormContext, useScope } from './form-context.ts';
export { useForm, useRefresh, useTextField } from './owned.ts';
export { Representable, type RepresentableProps } from './representable.ts';
export { useField, useList, useStore } from './store.ts';
export { onDismiss, provideView, useView, type UseViewOptions } from './view.ts';
