import { createForm, type FieldConfig } from 'final-form';
import * as work from '../workload.ts';

/** Field-level validators that trigger no other field's, and subscriptions to the error alone. */
export const finalForm: work.Contender = {
  name: 'Final Form',
  prepare(workload) {
    const initialValues = work.initialValues(workload);
    const others = work.otherNames(workload);
    return () => {
      let submitted = false;
      const form = createForm<work.Values>({
        initialValues,
        onSubmit: () => void (submitted = true),
      });
      const errors: Partial<Record<string, string>> = {};
      const register = (
        name: string,
        validate: (text: string, values: object) => string | undefined,
        validateFields: string[] = [],
      ): void => {
        const config: FieldConfig<string> = { getValidator: () => validate, validateFields };
        form.registerField(name, ({ error }) => (errors[name] = error), { error: true }, config);
      };
      // As its React binding does, so that mounting validates once and not for each field.
      form.pauseValidation();
      form.batch(() => {
        register('password', work.passwordRule(workload), workload.confirm ? ['confirm'] : []);
        if (workload.confirm) {
          register('confirm', (text, values) =>
            text === (values as work.Values).password ? undefined : work.MISMATCH,
          );
        }
        for (const name of others) register(name, work.requiredError);
      });
      form.resumeValidation();
      return {
        type: (text) => form.change('password', text),
        error: () => errors.password ?? errors.confirm,
        async submit() {
          await form.submit();
          return submitted;
        },
      };
    };
  },
};
