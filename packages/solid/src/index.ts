export { useControl, useFocusRef, useFormRef, useRefreshRef, type ControlProps } from './bind.ts';
export {
  FormProvider,
  ScopeProvider,
  useFormContext,
  useScope,
  ViewProvider,
  type FormProviderProps,
  type ScopeProviderProps,
  type ViewProviderProps,
} from './context.ts';
export {
  useFieldProps,
  type FieldProps,
  type FieldPropsOptions,
  type NamedFieldProps,
} from './field-props.ts';
export type { MaybeAccessor } from './lifetime.ts';
export { useForm, useRefresh, useTextField } from './owned.ts';
export { Representable, type RepresentableProps } from './representable.ts';
export { useField, useList, useStore } from './store.ts';
export { onDismiss, useView, type UseViewOptions } from './view.ts';
