<script setup lang="ts">
import { useFormContext, useList } from '@keelform/vue';
import { MOST_LINKS, type SignupValues } from '../../shared/app/model.ts';
import TextInput from './TextInput.vue';

const form = useFormContext<SignupValues>();
const links = form.list('links');
const rows = useList(links);
</script>

<template>
  <div
    v-for="(key, index) in rows.keys"
    :key
    class="link"
    role="group"
    :aria-label="`Link ${index + 1}`"
  >
    <TextInput :field="form.field(`links.${index}.title`)" label="Title" />
    <TextInput :field="form.field(`links.${index}.url`)" label="Address" type="url" />
    <button type="button" class="quiet" @click="links.remove(index)">Remove</button>
  </div>
  <div class="row">
    <button type="button" :disabled="rows.keys.length >= MOST_LINKS" @click="links.append()">
      Add a link
    </button>
  </div>
</template>
