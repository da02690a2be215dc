<script setup lang="ts" generic="T">
import type { Field } from 'keelform';
import { useField, vControl, vOption } from 'keelform/vue';
import { useId } from 'vue';

const { field, type = 'text' } = defineProps<{
  field: Field<T>;
  label: string;
  type?: string;
  options?: Record<string, string>;
}>();
const id = useId();
const errorId = `${id}-error`;
const state = useField(() => field);
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <select v-if="options" :id v-control="field" :aria-describedby="errorId">
      <option v-for="(text, value) in options" :key="value" v-option="[field, value]" :value>
        {{ text }}
      </option>
    </select>
    <textarea
      v-else-if="type === 'textarea'"
      :id
      v-control="field"
      :aria-describedby="errorId"
      rows="3"
    />
    <input v-else :id v-control="field" :aria-describedby="errorId" :type />
    <p :id="errorId" class="error">{{ state.shownErrors[0] }}</p>
  </div>
</template>
