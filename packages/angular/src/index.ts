export { KfFocus, KfForm, KfRefresh } from './bind.ts';
export { KfControl } from './control.ts';
export { injectFieldProps, type FieldProps, type FieldPropsOptions } from './field-props.ts';
export { injectFormContext, injectScope, provideForm, provideScope } from './form-context.ts';
export { injectForm, injectRefresh, injectTextField } from './owned.ts';
export { KfSlot, Representable } from './representable.ts';
export type { MaybeGetter } from './source.ts';
export { injectField, injectList, injectStore } from './store.ts';
export { injectView, onDismiss, provideView, type InjectViewOptions } from './view.ts';
