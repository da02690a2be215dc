'use client';

export { useControl, useFocusRef, useFormRef, useRefreshRef, type ControlProps } from './bind.ts';
export type { ComponentBinding, ComponentValueProps } from './component-binding.ts';
export { useFieldProps, type ComponentFieldProps, type FieldProps } from './field-props.ts';
export {
  FormProvider,
  ScopeProvider,
  useFormContext,
  useScope,
  type FormProviderProps,
  type ScopeProviderProps,
} from './form-context.ts';
export { useRetainedEffect } from './lifetime.ts';
export { useForm, useRefresh, useTextField } from './owned.ts';
export { useOnDismiss, useView } from './page-view.ts';
export { Representable, type RepresentableProps } from './representable.ts';
export { useField, useList, useStore } from './store.ts';
export { ViewProvider, type UseViewOptions, type ViewProviderProps } from './view.ts';
export {
  relayAction,
  submitToRoute,
  useBlockerGuard,
  type RouteFetcher,
  type RouterBlocker,
} from './router.ts';
