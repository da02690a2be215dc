<script lang="ts">
  import type { TextField } from '@keelform/core';
  import { useControl, useField } from '@keelform/svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';

  type Props = { field: TextField; label: string } & HTMLInputAttributes;

  const { field, label, ...attributes }: Props = $props();
  const id = $props.id();
  const snapshot = useField(() => field);
</script>

<div class="field">
  <label for={id}>{label}</label>
  <input {id} {...attributes} {...useControl(field, { errorElement: `${id}-error` })} />
  <p class="error" id="{id}-error" aria-live="polite">{snapshot.current.shownErrors[0]}</p>
</div>
