import { FieldApi, FormApi, type AnyFieldApi, type AnyFormApi } from '@tanstack/form-core';
import * as work from '../workload.ts';

interface Input {
  readonly value: string;
}

/** Field-level validators, and a subscriber on the edited field alone. */
export const tanstack: work.Contender = {
  name: 'TanStack Form',
  prepare(workload) {
    const defaultValues = work.initialValues(workload);
    const others = work.otherNames(workload);
    const validators = workload.zod ? { onChange: work.zodSchema(workload) } : undefined;
    const required = { onChange: ({ value }: Input) => work.requiredError(value) };
    return () => {
      let submitted = false;
      const onSubmit = (): boolean => (submitted = true);
      const form: AnyFormApi = new FormApi({ defaultValues, validators, onSubmit });
      const unmount = form.mount();
      const mount = (name: string, own: object): AnyFieldApi => {
        const field: AnyFieldApi = new FieldApi({ form, name, validators: validators ? {} : own });
        field.mount();
        return field;
      };
      const rule = work.passwordRule(workload);
      const password = mount('password', { onChange: ({ value }: Input) => rule(value) });
      const confirm = workload.confirm
        ? mount('confirm', {
            onChangeListenTo: ['password'],
            onChange: ({ value }: Input) =>
              value === form.getFieldValue('password') ? undefined : work.MISMATCH,
          })
        : undefined;
      for (const name of others) mount(name, required);
      password.store.subscribe(() => undefined);
      return {
        type: (text) => password.handleChange(text),
        error() {
          const error: unknown = password.state.meta.errors[0] ?? confirm?.state.meta.errors[0];
          return (error as { message?: string } | undefined)?.message ?? (error as string);
        },
        submit: () => form.handleSubmit().then(() => submitted),
        dispose: unmount,
      };
    };
  },
};
