<script lang="ts" generics="T">
  import type { Field } from 'keelform';
  import { useControl, useField } from 'keelform/svelte';

  type Props = { field: Field<T>; label: string; type?: string; options?: Record<string, string> };

  const { field, label, type = 'text', options }: Props = $props();
  const id = $props.id();
  const snapshot = useField(() => field);
  const control = $derived({ ...useControl(field), id, 'aria-describedby': `${id}-error` });
</script>

<div class="field">
  <label for={id}>{label}</label>
  {#if options}
    <select {...control}>
      {#each Object.entries(options) as [value, text] (value)}
        <option {value}>{text}</option>
      {/each}
    </select>
  {:else if type === 'textarea'}
    <textarea {...control} rows="3">{control.defaultValue}</textarea>
  {:else}
    <input {...control} {type} />
  {/if}
  <p id="{id}-error" class="error">{snapshot.current.shownErrors[0]}</p>
</div>
