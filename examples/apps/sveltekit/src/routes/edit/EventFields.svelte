<script lang="ts">
  import { formats, type EventValues } from '@keelform/example-event';
  import { statusLine } from '@keelform/example-event/page';
  import { rowButton, type Form } from 'keelform';
  import { useField, useList, useStore } from 'keelform/svelte';
  import Input from './Input.svelte';

  const { form, justSaved }: { form: Form<EventValues, unknown>; justSaved?: boolean } = $props();
  const talks = $derived(form.list('talks'));
  const rows = useList(() => talks);
  const allTalks = useField(() => form.field('talks'));
  const status = useStore(() => form, statusLine);
  const error = useStore(
    () => form,
    ({ errors }) => errors['']?.[0],
  );
</script>

<!-- Enter presses the first button, which would otherwise be that of a row. -->
<button name="intent" value="save" hidden>Save</button>
<fieldset>
  <legend>What</legend>
  <Input field={form.field('title')} label="Title" />
  <Input field={form.field('slug')} label="Address" />
  <Input field={form.field('summary')} label="Summary" type="textarea" />
  <Input field={form.field('contact')} label="Contact" type="email" />
  <Input field={form.field('poster')} label="Poster" type="file" />
</fieldset>
<fieldset>
  <legend>When and where</legend>
  <Input field={form.field('day')} label="Day" type="date" />
  <Input field={form.field('seats')} label="Seats" type="number" />
  <Input field={form.field('venue.name')} label="Venue" />
  <Input field={form.field('venue.city')} label="City" />
  <Input field={form.field('format')} label="Format" options={formats} />
  <Input field={form.field('recorded')} label="Recorded" type="checkbox" />
</fieldset>
<fieldset>
  <legend>Talks</legend>
  {#each rows.current.keys as key, index (key)}
    <div class="row">
      <Input field={form.field(`talks.${index}.title`)} label="Talk" />
      <Input field={form.field(`talks.${index}.minutes`)} label="Minutes" type="number" />
      <button {...rowButton(talks, 'move', index, index - 1)} disabled={index === 0}>
        Move up
      </button>
      <button {...rowButton(talks, 'remove', index)}>Remove</button>
    </div>
  {/each}
  <p>
    <button {...rowButton(talks, 'append')}>Add a talk</button>
    <span class="error">{allTalks.current.shownErrors[0]}</span>
  </p>
</fieldset>
<div class="actions">
  <button name="intent" value="save">Save</button>
  <button name="intent" value="publish">Publish</button>
  <p role="status">{error.current ?? (status.current || (justSaved ? 'Saved.' : ''))}</p>
</div>
