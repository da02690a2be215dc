<script setup lang="ts">
import { useFetch } from '#imports';

const { data: event } = await useFetch('/api/event');
</script>

<template>
  <div v-if="event">
    <h1>{{ event.values.title }}</h1>
    <dl>
      <dt>State</dt>
      <dd>{{ event.published ? 'Published' : 'Not published' }}</dd>
      <dt>Talks</dt>
      <dd>{{ event.values.talks.map(({ title }) => title).join(', ') }}</dd>
      <dt>Poster</dt>
      <dd>{{ event.poster ?? 'None' }}</dd>
    </dl>
    <NuxtLink to="/edit">Edit the event</NuxtLink>
  </div>
</template>
