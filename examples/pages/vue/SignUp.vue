<script setup lang="ts">
import { provideForm, useForm, useStore, vForm } from '@keelform/vue';
import { inspectForm, outcomeOf, sendSignup, signup } from '../../shared/app/model.ts';
import BiographyInput from './BiographyInput.vue';
import LinkList from './LinkList.vue';
import TextInput from './TextInput.vue';

const form = useForm({ ...signup, onSubmit: sendSignup, inspect: inspectForm });
const outcome = useStore(form, outcomeOf);
provideForm(form);

const newPassword = { type: 'password', autocomplete: 'new-password' };
</script>

<template>
  <form v-form="form" class="stack" novalidate>
    <h2>Create an account</h2>
    <TextInput :field="form.field('username')" label="Username" autocomplete="username" />
    <BiographyInput :field="form.field('bio')" />
    <LinkList />
    <div class="columns">
      <TextInput :field="form.field('password')" label="Password" v-bind="newPassword" />
      <TextInput :field="form.field('confirmation')" label="Password again" v-bind="newPassword" />
    </div>
    <div class="row">
      <button class="primary">Sign up</button>
    </div>
    <p class="notice" role="status">{{ outcome }}</p>
  </form>
</template>
