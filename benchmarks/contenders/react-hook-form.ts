import { zodResolver } from '@hookform/resolvers/zod';
import { createFormControl, type RegisterOptions } from 'react-hook-form';
import * as work from '../workload.ts';

/** Field-level rules, and a subscription to the errors alone. */
export const reactHookForm: work.Contender = {
  name: 'react-hook-form',
  prepare(workload) {
    const defaultValues = work.initialValues(workload);
    const others = work.otherNames(workload);
    const resolver = workload.zod ? zodResolver(work.zodSchema(workload)) : undefined;
    const required = { required: work.REQUIRED };
    const matches: RegisterOptions<work.Values> = {
      validate: (text, { password }) => text === password || work.MISMATCH,
    };
    return () => {
      const form = createFormControl<work.Values>({ mode: 'onChange', defaultValues, resolver });
      let errors: Partial<Record<string, { message?: string }>> = {};
      const unsubscribe = form.subscribe({
        formState: { errors: true },
        callback: (state) => (errors = state.errors ?? errors),
      });
      const { onChange } = form.register('password', {
        validate: work.passwordRule(workload),
      });
      if (workload.confirm) form.register('confirm', matches);
      for (const name of others) form.register(name, required);
      const change = (value: string): Promise<unknown> =>
        onChange({ type: 'change', target: { name: 'password', value } });
      return {
        // Triggering the confirmation here, not through `deps`, gives a promise to wait for.
        type: workload.confirm
          ? (text) => change(text).then(() => form.trigger('confirm'))
          : change,
        error: () => (errors.password ?? errors.confirm)?.message,
        async submit() {
          let submitted = false;
          await form.handleSubmit(() => (submitted = true))();
          return submitted;
        },
        dispose: unsubscribe,
      };
    };
  },
};
