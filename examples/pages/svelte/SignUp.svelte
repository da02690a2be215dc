<script lang="ts">
  import {
    attachForm,
    provideForm,
    Representable,
    useField,
    useForm,
    useStore,
  } from '@keelform/svelte';
  import {
    BIO_LIMIT,
    editor,
    inspectForm,
    outcomeOf,
    sendSignup,
    signup,
  } from '../../shared/app/model.ts';
  import Input from './Input.svelte';
  import Links from './Links.svelte';

  const account = useForm({ ...signup, onSubmit: sendSignup, inspect: inspectForm });
  provideForm(account);
  const outcome = useStore(account, outcomeOf);
  const bio = useField(account.field('bio'));
  const newPassword = { type: 'password', autocomplete: 'new-password' } as const;
</script>

<form class="stack" {@attach attachForm(account)} novalidate>
  <h2>Create an account</h2>
  <Input field={account.field('username')} label="Username" autocomplete="username" />
  <div class="field">
    <div class="field-line">
      <span class="label">Biography</span>
      <span class="counter" data-full={bio.current.remaining <= 0 || undefined}>
        {bio.current.length} of {BIO_LIMIT}
      </span>
    </div>
    <Representable of={editor.field(account.field('bio')).label('Biography')} />
  </div>
  <Links />
  <div class="columns">
    <Input field={account.field('password')} label="Password" {...newPassword} />
    <Input field={account.field('confirmation')} label="Password again" {...newPassword} />
  </div>
  <div class="row">
    <button class="primary">Sign up</button>
  </div>
  <p class="notice" role="status">{outcome.current}</p>
</form>
