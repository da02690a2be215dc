import * as core from '@keelform/core';
import { initialValues, valibotSchema, zodSchema, type Contender } from '../workload.ts';

/** The heaviest set-up of all: a subscriber on every field and on the form, and all four checks run. */
export const keelformOf = ({ createForm }: typeof core): Contender => ({
  name: 'Keelform',
  prepare(workload) {
    const schema = workload.zod ? zodSchema(workload) : valibotSchema(workload);
    const initial = initialValues(workload);
    const names = Object.keys(initial);
    const check = { debounce: 300, run: () => undefined };
    const fields = workload.check ? { password: { check } } : {};
    return () => {
      const form = createForm({ schema, initial, fields });
      const listener = (): void => undefined;
      form.subscribe(listener);
      for (const name of names) form.field(name).subscribe(listener);
      const password: core.TextField = form.field('password');
      const confirm = workload.confirm ? form.field('confirm') : undefined;
      return {
        type: (text) => void password.input(text),
        error: () => password.getSnapshot().errors[0] ?? confirm?.getSnapshot().errors[0],
        submit: async () => (await form.submit()).status === 'submitted',
        dispose: form.dispose,
      };
    };
  },
});

export const keelform = keelformOf(core);
