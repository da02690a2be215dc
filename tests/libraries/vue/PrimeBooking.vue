<script setup lang="ts">
import { useField, useFieldProps, useFocusRef, useForm, vForm } from '@keelform/vue';
import Select from 'primevue/select';
import * as v from 'valibot';

const emit = defineEmits<{ book: [booking: object] }>();
const form = useForm({
  schema: v.object({ cabin: v.picklist(['Fore', 'Aft'], 'Choose a cabin.') }),
  onSubmit: (booking) => emit('book', booking),
});
const cabin = useFieldProps(form.field('cabin'), { empty: null });
const cabinRef = useFocusRef(form.field('cabin'), { errorElement: 'cabin-error' });
const state = useField(form.field('cabin'));
</script>

<template>
  <form v-form="form" novalidate>
    <Select
      :ref="cabinRef"
      v-bind="cabin"
      :options="['Fore', 'Aft']"
      :invalid="state.shownErrors.length > 0"
      aria-label="Cabin"
    />
    <p id="cabin-error">{{ state.shownErrors[0] }}</p>
    <button>Book</button>
  </form>
</template>
