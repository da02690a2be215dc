<script setup lang="ts">
// A keystroke renders one of these, and nothing else.
import type { TextField } from '@keelform/core';
import { useField, vControl } from '@keelform/vue';
import { useId } from 'vue';

defineOptions({ inheritAttrs: false });
const { field } = defineProps<{ field: TextField; label: string }>();
const state = useField(() => field);
const id = useId();
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <input :id v-control="[field, { errorElement: `${id}-error` }]" v-bind="$attrs" />
    <p :id="`${id}-error`" class="error" aria-live="polite">{{ state.shownErrors[0] }}</p>
  </div>
</template>
