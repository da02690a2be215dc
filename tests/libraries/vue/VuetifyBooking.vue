<script setup lang="ts">
import type { Field } from '@keelform/core';
import { useField, useFieldProps, useFocusRef, useForm, vForm } from '@keelform/vue';
import * as v from 'valibot';
import { computed } from 'vue';
import { VBtn, VCheckbox, VDateInput, VSelect } from 'vuetify/components';

const emit = defineEmits<{ book: [booking: object] }>();
const form = useForm({
  schema: v.object({
    cabin: v.picklist(['Fore', 'Aft'], 'Choose a cabin.'),
    day: v.date('Pick a day.'),
    meals: v.boolean(),
  }),
  onSubmit: (booking) => emit('book', booking),
});

// Write this once. It fits every Vuetify control.
function useVuetify<T>(field: Field<T>) {
  const [props, state] = [useFieldProps(field, { empty: null }), useField(field)];
  const ref = useFocusRef(field);
  return computed(() => ({ ...props.value, ref, errorMessages: state.value.shownErrors }));
}

const cabin = useVuetify(form.field('cabin'));
const day = useVuetify(form.field('day'));
const meals = useVuetify(form.field('meals'));
</script>

<template>
  <form v-form="form" novalidate>
    <VSelect v-bind="cabin" label="Cabin" :items="['Fore', 'Aft']" />
    <VDateInput v-bind="day" label="Day" />
    <VCheckbox v-bind="meals" label="With meals" />
    <VBtn type="submit">Book</VBtn>
  </form>
</template>
