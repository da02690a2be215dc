import * as core from '@formisch/react/internals';
import * as v from 'valibot';
import * as work from '../workload.ts';

/**
 * The store that its `useForm` makes, driven as its `useField` drives it. Formisch validates by one
 * Valibot schema, so there is no lighter set-up.
 */
export const formisch: work.Contender = {
  name: 'Formisch',
  prepare(workload) {
    const rule = work.passwordRule(workload);
    const timed = v.pipe(
      work.valibotPassword,
      v.check((text) => (rule(text), true)),
    );
    const schema = work.valibotSchema(workload, workload.check ? timed : undefined);
    const initialInput = work.initialValues(workload);
    return () => {
      const config = { schema, initialInput, validate: 'input' } as never;
      const form = core.createFormStore(config, (input) => v.safeParseAsync(schema, input));
      const errorOf = (name: string): string | undefined =>
        core.getFieldStore(form, [name])?.errors.value?.[0];
      core.setListener([() => undefined, new Set()]);
      errorOf('password');
      core.setListener(undefined);
      return {
        type(text) {
          core.setFieldInput(form, ['password'], text);
          return core.validateFormInput(form);
        },
        error: () => errorOf('password') ?? (workload.confirm ? errorOf('confirm') : undefined),
        submit: async () => (await core.validateFormInput(form)).success,
      };
    };
  },
};
