import * as formischCore from '@formisch/react/internals';
import { valibotResolver } from '@hookform/resolvers/valibot';
import { zodResolver } from '@hookform/resolvers/zod';
import { createForm, type AnyForm } from '@keelform/core';
import { FieldApi, FormApi, type AnyFieldApi, type AnyFormApi } from '@tanstack/form-core';
import { createFormControl, type Resolver } from 'react-hook-form';
import * as v from 'valibot';
import type { Subject } from '../workload.ts';
import { initialValues, otherPaths, valibot, type Library } from './form.ts';

/** Does what an application does once, and returns a maker of ordinary forms. */
type Prepare = (library: Library, size: number) => () => Subject & { readonly name: string };

const ignore = (): void => undefined;

/** A subscriber on the form and on every field. */
export const keelform: Prepare = ({ schema }, size) => {
  const initial = initialValues(size);
  const paths = ['email', ...otherPaths(initial)];
  return () => {
    const form = createForm({ schema, initial });
    form.subscribe(ignore);
    for (const path of paths) (form as AnyForm).field(path).subscribe(ignore);
    const email = form.field('email');
    return {
      name: 'Keelform',
      type: (text) => void email.input(text),
      error: () => email.getSnapshot().errors[0],
      submit: async () => (await form.submit()).status === 'submitted',
      dispose: form.dispose,
    };
  };
};

/** The library's own resolver, and a subscription to the errors alone. */
const reactHookForm: Prepare = (library, size) => {
  const defaultValues = initialValues(size);
  const paths = otherPaths(defaultValues);
  const schema = library.schema as never;
  const resolver = (
    library === valibot ? valibotResolver(schema) : zodResolver(schema)
  ) as Resolver;
  return () => {
    const form = createFormControl({
      mode: 'onChange',
      defaultValues: defaultValues as never,
      resolver,
    });
    let errors: Partial<Record<string, { message?: unknown }>> = {};
    const dispose = form.subscribe({
      formState: { errors: true },
      callback: (state) => (errors = state.errors ?? errors),
    });
    const { onChange } = form.register('email');
    for (const path of paths) form.register(path);
    return {
      name: 'react-hook-form',
      type: (value) => onChange({ type: 'change', target: { name: 'email', value } }),
      error: () => errors.email?.message as string | undefined,
      async submit() {
        let submitted = false;
        await form.handleSubmit(() => (submitted = true))();
        return submitted;
      },
      dispose,
    };
  };
};

/** The schema as the form's validator, and a subscriber on the edited field alone. */
const tanstack: Prepare = ({ schema }, size) => {
  const defaultValues = initialValues(size);
  const names = otherPaths(defaultValues).map((path) => path.replace(/\.(\d+)/, '[$1]'));
  return () => {
    let submitted = false;
    const onSubmit = (): boolean => (submitted = true);
    const validators = { onChange: schema };
    const form: AnyFormApi = new FormApi({ defaultValues, validators, onSubmit });
    const dispose = form.mount();
    const [email] = ['email', ...names].map((name) => {
      const field: AnyFieldApi = new FieldApi({ form, name });
      field.mount();
      return field;
    }) as [AnyFieldApi];
    email.store.subscribe(ignore);
    return {
      name: 'TanStack Form',
      type: (text) => email.handleChange(text),
      error: () => (email.state.meta.errors[0] as { message: string } | undefined)?.message,
      submit: () => form.handleSubmit().then(() => submitted),
      dispose,
    };
  };
};

/** The store that its `useForm` makes, driven as its `useField` drives it. */
const formisch: Prepare = (library, size) => {
  const schema = library.schema as v.GenericSchema<never>;
  const config = { schema, initialInput: initialValues(size), validate: 'input' } as never;
  return () => {
    const form = formischCore.createFormStore(config, (input) => v.safeParseAsync(schema, input));
    const error = (): string | undefined =>
      formischCore.getFieldStore(form, ['email'])?.errors.value?.[0];
    formischCore.setListener([ignore, new Set()]);
    error();
    formischCore.setListener(undefined);
    return {
      name: 'Formisch',
      type(text) {
        formischCore.setFieldInput(form, ['email'], text);
        return formischCore.validateFormInput(form);
      },
      error,
      submit: async () => (await formischCore.validateFormInput(form)).success,
    };
  };
};

/** Keelform, then the peers that take a schema of this library. Final Form takes none. */
export function contendersFor(library: Library): Prepare[] {
  return [keelform, reactHookForm, tanstack, ...(library === valibot ? [formisch] : [])];
}
