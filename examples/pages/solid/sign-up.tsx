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
} from '@keelform/solid';
import type { ComponentProps } from '@solidjs/web';
import { createUniqueId, For, omit } from 'solid-js';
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
  const account = useForm({ ...signup, onSubmit: sendSignup, inspect: inspectForm });
  const outcome = useStore(account, outcomeOf);
  return (
    <FormProvider form={account}>
      <form class="stack" ref={useFormRef(account)} novalidate>
        <h2>Create an account</h2>
        <Input field={account.field('username')} label="Username" autocomplete="username" />
        <Biography field={account.field('bio')} />
        <Links />
        <div class="columns">
          <Input field={account.field('password')} label="Password" {...newPassword} />
          <Input field={account.field('confirmation')} label="Password again" {...newPassword} />
        </div>
        <div class="row">
          <button class="primary">Sign up</button>
        </div>
        <p class="notice" role="status">
          {outcome()}
        </p>
      </form>
    </FormProvider>
  );
}

const newPassword = { type: 'password', autocomplete: 'new-password' } as const;

function Input(props: { field: TextField; label: string } & ComponentProps<'input'>) {
  const state = useField(() => props.field);
  const attributes = omit(props, 'field', 'label');
  const id = createUniqueId();
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      <input
        id={id}
        {...attributes}
        {...useControl(props.field, { errorElement: `${id}-error` })}
      />
      <p class="error" id={`${id}-error`} aria-live="polite">
        {state().shownErrors[0]}
      </p>
    </div>
  );
}

function Biography(props: { field: TextField }) {
  const state = useField(() => props.field);
  return (
    <div class="field">
      <div class="field-line">
        <span class="label">Biography</span>
        <span class="counter" data-full={state().remaining <= 0}>
          {state().length} of {BIO_LIMIT}
        </span>
      </div>
      <Representable of={editor.field(props.field).label('Biography')} />
    </div>
  );
}

function Links() {
  const account = useFormContext<SignupValues>();
  const links = account.list('links');
  const rows = useList(links);
  return (
    <>
      <For each={rows().keys}>
        {(_, index) => (
          <div class="link" role="group" aria-label={`Link ${index() + 1}`}>
            <Input field={account.field(`links.${index()}.title`)} label="Title" />
            <Input field={account.field(`links.${index()}.url`)} label="Address" type="url" />
            <button type="button" class="quiet" onClick={() => links.remove(index())}>
              Remove
            </button>
          </div>
        )}
      </For>
      <div class="row">
        <button
          type="button"
          disabled={rows().keys.length >= MOST_LINKS}
          onClick={() => links.append()}
        >
          Add a link
        </button>
      </div>
    </>
  );
}
