<script setup>
import { useField, useTextField, vControl } from '@keelform/vue';

const field = useTextField({ maxLength: 5 });
const state = useField(field);
</script>

<template>
  <input v-control="field" aria-label="Code" />
  <output>{{ state.value }}</output>
</template>
