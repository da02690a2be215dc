import * as formisch from '@formisch/react';
import * as keelform from '@keelform/react';
import * as tanstack from '@tanstack/react-form';
import { useState, type ComponentProps, type ReactNode } from 'react';
import * as finalForm from 'react-final-form';
import * as hookForm from 'react-hook-form';
import type { TextField } from '@keelform/core';
import * as work from '../workload.ts';

export type App = () => ReactNode;

const workload = { size: Number(new URLSearchParams(location.search).get('size')) };
export const initial = work.initialValues(workload);
const names = Object.keys(initial);
const schema = work.valibotSchema(workload);
const ruleOf = (name: string): ((text: string) => string | undefined) =>
  name === 'password' ? work.passwordError : work.requiredError;

/** What every library renders for a field: an input, and a place for its first error. */
function row(input: ComponentProps<'input'>, error: ReactNode): ReactNode {
  return (
    <p>
      <input {...input} />
      <output>{error}</output>
    </p>
  );
}

function KeelformField({ field }: { field: TextField }): ReactNode {
  const error = keelform.useStore(field, ({ errors }) => errors[0]);
  return row(keelform.useControl(field), error);
}

function Keelform(): ReactNode {
  const form = keelform.useForm({ schema, initial });
  return names.map((name) => <KeelformField key={name} field={form.field(name)} />);
}

function HookFormField({
  control,
  name,
}: {
  control: hookForm.Control<work.Values>;
  name: string;
}): ReactNode {
  const { errors } = hookForm.useFormState({ control, name, exact: true });
  return row(control.register(name, { validate: ruleOf(name) }), errors[name]?.message);
}

function HookForm(): ReactNode {
  const { control } = hookForm.useForm({ mode: 'onChange', defaultValues: initial });
  return names.map((name) => <HookFormField key={name} control={control} name={name} />);
}

function TanStackField({ form, name }: { form: tanstack.AnyFormApi; name: string }): ReactNode {
  const onChange = ({ value }: { value: string }): string | undefined => ruleOf(name)(value);
  const field: tanstack.AnyFieldApi = tanstack.useField({
    form,
    name,
    validators: { onChange } as never,
  });
  return row(
    { value: field.state.value, onChange: (event) => field.handleChange(event.target.value) },
    field.state.meta.errors[0],
  );
}

function TanStack(): ReactNode {
  const form = tanstack.useForm({ defaultValues: initial });
  return names.map((name) => <TanStackField key={name} form={form} name={name} />);
}

function FormischField({ form, name }: { form: formisch.FormStore; name: string }): ReactNode {
  const field = formisch.useField(form, { path: [name] as never });
  return row({ ...field.props, defaultValue: initial[name] }, field.errors?.[0]);
}

function Formisch(): ReactNode {
  const form = formisch.useForm({ schema, initialInput: initial, validate: 'input' } as never);
  return names.map((name) => <FormischField key={name} form={form} name={name} />);
}

function FinalFormField({ name }: { name: string }): ReactNode {
  const { input, meta } = finalForm.useField<string>(name, {
    validate: ruleOf(name),
    validateFields: [],
    subscription: { value: true, error: true },
  });
  return row(input, meta.error);
}

function FinalForm(): ReactNode {
  return (
    <finalForm.Form initialValues={initial} subscription={{}} onSubmit={() => undefined}>
      {() => names.map((name) => <FinalFormField key={name} name={name} />)}
    </finalForm.Form>
  );
}

function BareField({ name }: { name: string }): ReactNode {
  const [error, setError] = useState<string>();
  return row(
    {
      defaultValue: initial[name],
      onChange: (event) => setError(ruleOf(name)(event.target.value)),
    },
    error,
  );
}

/** Keelform first, and last the floor: React with no form library at all. */
export const apps: Readonly<Record<string, App>> = {
  Keelform,
  'react-hook-form': HookForm,
  'TanStack Form': TanStack,
  Formisch,
  'Final Form': FinalForm,
  'React alone': () => names.map((name) => <BareField key={name} name={name} />),
};
