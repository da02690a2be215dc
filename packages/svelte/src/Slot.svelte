<!--
  Content that `mount` rendered would go on updating through an outro of the block around it, when
  what it reads may be gone. So it stays in this component, and only its place in the page moves.
-->
<script lang="ts">
  import { mount, unmount, untrack, type Snippet } from 'svelte';

  const { target, content }: { target: Element; content: Snippet } = $props();
  let moved = $state(false);

  function move(from: Element): () => void {
    const [start, end] = [new Comment(), new Comment()];
    target.append(start, ...from.childNodes, end);
    // An empty root, so that `onclick` and the like work in a widget that stops events.
    const root = mount(() => ({}), { target, anchor: end });
    moved = true;
    return () => {
      void unmount(root);
      while (start.nextSibling && start.nextSibling !== end) start.nextSibling.remove();
      start.remove();
      end.remove();
    };
  }
</script>

<div {@attach (from) => untrack(() => move(from))}>
  {#if moved}{@render content()}{/if}
</div>
