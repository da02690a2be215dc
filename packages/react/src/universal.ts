'use client';

// The part of the adapter that needs no DOM, for the adapters of other renderers.
export type { ComponentBinding, ComponentValueProps } from './component-binding.ts';
export {
  FormProvider,
  ScopeProvider,
  useFormContext,
  useScope,
  type FormProviderProps,
  type ScopeProviderProps,
} from './form-context.ts';
export { useLatest, useRetainedEffect } from './lifetime.ts';
export { useForm, useRefresh, useTextField } from './owned.ts';
export { useSteadyValue } from './steady-value.ts';
export { useField, useList, useStore } from './store.ts';
export {
  useHostedView,
  ViewProvider,
  type UseViewOptions,
  type ViewProviderProps,
} from './view.ts';
