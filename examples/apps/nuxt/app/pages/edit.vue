<script setup lang="ts">
import { navigateTo, onBeforeRouteLeave, useFetch, useRequestEvent, useState } from '#imports';
import { eventForm } from '@keelform/example-event';
import type { Answer } from '@keelform/example-event/back-end';
import { askToLeave } from '@keelform/example-event/page';
import { persistDraft } from 'keelform';
import { guardUnsaved } from 'keelform/dom';
import { useForm, useView, vForm } from 'keelform/vue';
import { onMounted } from 'vue';

// Only a post without JavaScript gives this. It is for this visit to the page alone.
const postedState = useState<Answer | undefined>(() => useRequestEvent()?.context.posted);
const posted = postedState.value;
onMounted(() => (postedState.value = undefined));

const { data: saved } = await useFetch('/api/event');
const view = useView();
const form = useForm({
  ...eventForm,
  view,
  initial: saved.value?.values,
  posted,
  async onSubmit(_, { formData, signal }) {
    const response = await fetch('/api/event', { method: 'POST', body: formData, signal });
    if (response.ok && response.redirected) void navigateTo(new URL(response.url).pathname);
    return response;
  },
});

onMounted(() => persistDraft(form, { key: 'event' }));
guardUnsaved(form, view, askToLeave);
onBeforeRouteLeave(() => view.canDismiss());
</script>

<template>
  <div>
    <NuxtLink to="/">Back to the event</NuxtLink>
    <h1>Edit the event</h1>
    <form v-form="form" method="post" enctype="multipart/form-data" novalidate>
      <EventFields :form :just-saved="posted?.success" />
    </form>
  </div>
</template>
