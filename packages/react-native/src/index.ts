export {
  ScopeProvider,
  useField,
  useFormContext,
  useList,
  useRefresh,
  useRetainedEffect,
  useScope,
  useStore,
  useTextField,
  ViewProvider,
} from '@keelform/react/universal';
export { useControl, type ControlOptions, type ControlProps } from './control.ts';
export { useFieldProps, type ComponentFieldProps, type FieldProps } from './field-props.ts';
export { useFocusRef } from './focus-ref.ts';
export { FormProvider, useForm, type NativeFormOptions } from './form.ts';
export { mmkvStorage, type MmkvStore } from './mmkv.ts';
export { useRefreshProps, type RefreshProps } from './refresh.ts';
export { focusField, type Focusable } from './targets.ts';
export { useOnDismiss, useView } from './view.ts';
