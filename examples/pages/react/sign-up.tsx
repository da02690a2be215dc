import type { TextField } from '@keelform/core';
import {
  FormProvider,
  Representable,
  useControl,
  useField,
  useForm,
  useFormContext,
  useFormRef,
  useList,
  useStore,
} from '@keelform/react';
import { useId, type ComponentProps } from 'react';
import {
  BIO_LIMIT,
  editor,
  inspectForm,
  MOST_LINKS,
  outcomeOf,
  sendSignup,
  signup,
  type SignupValues,
} from '../../shared/app/model.ts';

export function SignUp() {
  const form = useForm({ ...signup, onSubmit: sendSignup, inspect: inspectForm });
  const outcome = useStore(form, outcomeOf);
  return (
    <FormProvider form={form}>
      <form className="stack" ref={useFormRef(form)} noValidate>
        <h2>Create an account</h2>
        <Input field={form.field('username')} label="Username" autoComplete="username" />
        <Biography field={form.field('bio')} />
        <Links />
        <div className="columns">
          <Input field={form.field('password')} label="Password" {...newPassword} />
          <Input field={form.field('confirmation')} label="Password again" {...newPassword} />
        </div>
        <div className="row">
          <button className="primary">Sign up</button>
        </div>
        <p className="notice" role="status">
          {outcome}
        </p>
      </form>
    </FormProvider>
  );
}

const newPassword = { type: 'password', autoComplete: 'new-password' };

type InputProps = { field: TextField; label: string } & ComponentProps<'input'>;

// A keystroke renders one of these, and nothing else.
function Input({ field, label, ...attributes }: InputProps) {
  const { shownErrors } = useField(field);
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input id={id} {...attributes} {...useControl(field, { errorElement: `${id}-error` })} />
      <p className="error" id={`${id}-error`} aria-live="polite">
        {shownErrors[0]}
      </p>
    </div>
  );
}

function Biography({ field }: { field: TextField }) {
  const { length, remaining } = useField(field);
  return (
    <div className="field">
      <div className="field-line">
        <span className="label">Biography</span>
        <span className="counter" data-full={remaining <= 0 || undefined}>
          {length} of {BIO_LIMIT}
        </span>
      </div>
      <Representable of={editor.field(field).label('Biography')} />
    </div>
  );
}

function Links() {
  const form = useFormContext<SignupValues>();
  const links = form.list('links');
  const { keys } = useList(links);
  return (
    <>
      {keys.map((key, index) => (
        <div className="link" key={key} role="group" aria-label={`Link ${index + 1}`}>
          <Input field={form.field(`links.${index}.title`)} label="Title" />
          <Input field={form.field(`links.${index}.url`)} label="Address" type="url" />
          <button type="button" className="quiet" onClick={() => links.remove(index)}>
            Remove
          </button>
        </div>
      ))}
      <div className="row">
        <button type="button" disabled={keys.length >= MOST_LINKS} onClick={() => links.append()}>
          Add a link
        </button>
      </div>
    </>
  );
}
