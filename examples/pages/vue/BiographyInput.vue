<script setup lang="ts">
import type { TextField } from '@keelform/core';
import { Representable, useField } from '@keelform/vue';
import { BIO_LIMIT, editor } from '../../shared/app/model.ts';

const { field } = defineProps<{ field: TextField }>();
const state = useField(() => field);
</script>

<template>
  <div class="field">
    <div class="field-line">
      <span class="label">Biography</span>
      <span class="counter" :data-full="state.remaining <= 0 || undefined">
        {{ state.length }} of {{ BIO_LIMIT }}
      </span>
    </div>
    <Representable :of="editor.field(field).label('Biography')" />
  </div>
</template>
