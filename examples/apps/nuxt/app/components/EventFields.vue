<script setup lang="ts">
import { formats, type EventValues } from '@keelform/example-event';
import { statusLine } from '@keelform/example-event/page';
import { rowButton, type Form } from 'keelform';
import { useField, useList, useStore } from 'keelform/vue';

const { form } = defineProps<{ form: Form<EventValues, unknown>; justSaved?: boolean }>();
const talks = form.list('talks');
const rows = useList(talks);
const allTalks = useField(form.field('talks'));
const status = useStore(form, statusLine);
const error = useStore(form, ({ errors }) => errors['']?.[0]);
</script>

<template>
  <!-- Enter presses the first button, which would otherwise be that of a row. -->
  <button name="intent" value="save" hidden />
  <fieldset>
    <legend>What</legend>
    <EventInput :field="form.field('title')" label="Title" />
    <EventInput :field="form.field('slug')" label="Address" />
    <EventInput :field="form.field('summary')" label="Summary" type="textarea" />
    <EventInput :field="form.field('contact')" label="Contact" type="email" />
    <EventInput :field="form.field('poster')" label="Poster" type="file" />
  </fieldset>
  <fieldset>
    <legend>When and where</legend>
    <EventInput :field="form.field('day')" label="Day" type="date" />
    <EventInput :field="form.field('seats')" label="Seats" type="number" />
    <EventInput :field="form.field('venue.name')" label="Venue" />
    <EventInput :field="form.field('venue.city')" label="City" />
    <EventInput :field="form.field('format')" label="Format" :options="formats" />
    <EventInput :field="form.field('recorded')" label="Recorded" type="checkbox" />
  </fieldset>
  <fieldset>
    <legend>Talks</legend>
    <div v-for="(key, index) in rows.keys" :key class="row">
      <EventInput :field="form.field(`talks.${index}.title`)" label="Talk" />
      <EventInput :field="form.field(`talks.${index}.minutes`)" label="Minutes" type="number" />
      <button v-bind="rowButton(talks, 'move', index, index - 1)" :disabled="index === 0">
        Move up
      </button>
      <button v-bind="rowButton(talks, 'remove', index)">Remove</button>
    </div>
    <p>
      <button v-bind="rowButton(talks, 'append')">Add a talk</button>
      <span class="error">{{ allTalks.shownErrors[0] }}</span>
    </p>
  </fieldset>
  <div class="actions">
    <button name="intent" value="save">Save</button>
    <button name="intent" value="publish">Publish</button>
    <p role="status">{{ error ?? (status || (justSaved ? 'Saved.' : '')) }}</p>
  </div>
</template>
