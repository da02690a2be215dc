<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Early from '../fixtures/Early.svelte';

  const { promise, ...props }: ComponentProps<typeof Early> & { promise: Promise<string> } =
    $props();
</script>

<svelte:boundary>
  <Early {...props} />
  <p>{await promise}</p>
  {#snippet pending()}Loading{/snippet}
</svelte:boundary>
