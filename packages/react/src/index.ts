'use client';

export {
  useControl,
  useFieldProps,
  useFormRef,
  useRefreshRef,
  type ControlProps,
  type FieldProps,
} from './bind.ts';
export { FormProvider, useFormContext, type FormProviderProps } from './form-context.ts';
export { useRetainedEffect } from './lifetime.ts';
export { useForm, useRefresh, useTextField } from './owned.ts';
export { Representable, type RepresentableProps } from './representable.ts';
export { useField, useList, useStore } from './store.ts';
export {
  useOnDismiss,
  useView,
  ViewProvider,
  type UseViewOptions,
  type ViewProviderProps,
} from './view.ts';
