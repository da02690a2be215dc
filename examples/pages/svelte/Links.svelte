<script lang="ts">
  import { useFormContext, useList } from '@keelform/svelte';
  import { MOST_LINKS, type SignupValues } from '../../shared/app/model.ts';
  import Input from './Input.svelte';

  const account = useFormContext<SignupValues>();
  const links = account.list('links');
  const rows = useList(links);
  const { keys } = $derived(rows.current);
</script>

{#each keys as key, index (key)}
  <div class="link" role="group" aria-label="Link {index + 1}">
    <Input field={account.field(`links.${index}.title`)} label="Title" />
    <Input field={account.field(`links.${index}.url`)} label="Address" type="url" />
    <button type="button" class="quiet" onclick={() => links.remove(index)}>Remove</button>
  </div>
{/each}
<div class="row">
  <button type="button" disabled={keys.length >= MOST_LINKS} onclick={() => links.append()}>
    Add a link
  </button>
</div>
