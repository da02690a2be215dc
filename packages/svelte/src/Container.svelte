<script lang="ts">
  import { mount, withLatestCallbacks } from '@keelform/core';
  import type { MountedWidget, WidgetSnapshot } from '@keelform/core';
  import { onMount, untrack } from 'svelte';
  import type { RepresentableProps } from './representable.ts';
  import Slot from './Slot.svelte';

  const { of, children, slots, inspect, onError, ...attributes }: RepresentableProps = $props();

  let container: HTMLDivElement;
  let widget: MountedWidget | undefined;
  let snapshot = $state.raw<WidgetSnapshot>();

  onMount(() => {
    const options = withLatestCallbacks(() => untrack(() => ({ inspect, onError })));
    const made = (widget = mount(of, container, options));
    const { unsubscribe } = made.subscribe((next) => untrack(() => (snapshot = next)));
    snapshot = made.getSnapshot();
    return () => {
      unsubscribe();
      made.dispose();
    };
  });

  $effect(() => {
    const next = of;
    untrack(() => widget?.update(next));
  });
</script>

<div {...attributes} data-phase={snapshot?.phase ?? 'making'} bind:this={container}></div>
{#if snapshot}
  <!-- The slots start here, out of the page, and move into the widget. -->
  <div {@attach (backstage) => backstage.remove()}>
    {#each Object.entries(snapshot.slots) as [name, target] (name)}
      {@const content = slots?.[name] ?? (name === 'default' ? children : undefined)}
      {#key target}
        {#if target && content}
          <Slot {target} {content} />
        {/if}
      {/key}
    {/each}
  </div>
{/if}
