<script lang="ts">
  import { applyAction, deserialize } from '$app/forms';
  import { beforeNavigate, goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { eventForm } from '@keelform/example-event';
  import { askToLeave } from '@keelform/example-event/page';
  import { persistDraft } from 'keelform';
  import { guardUnsaved } from 'keelform/dom';
  import { askGuards, attachForm, submitToAction, useForm, useView } from 'keelform/svelte';
  import { onMount } from 'svelte';
  import EventFields from './EventFields.svelte';

  // Only a post without JavaScript gives `posted`.
  const { data, form: posted } = $props();
  const view = useView();
  const form = useForm(() => ({
    ...eventForm,
    view,
    initial: data.saved,
    posted,
    onSubmit: submitToAction({ deserialize, applyAction }),
  }));

  onMount(() => persistDraft(form, { key: 'event' }).dispose);
  guardUnsaved(form, view, askToLeave);
  beforeNavigate(askGuards(view, goto));
</script>

<a href={resolve('/')}>Back to the event</a>
<h1>Edit the event</h1>
<form {@attach attachForm(form)} method="post" enctype="multipart/form-data" novalidate>
  <EventFields {form} justSaved={posted?.success} />
</form>
