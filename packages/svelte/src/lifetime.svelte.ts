import { onDestroy, onMount } from 'svelte';

/** Calls `end` once, when the component is destroyed, which is after any outro. */
export function onRemove(end: () => void): void {
  let mounted = false;
  onMount(() => void (mounted = true));
  onDestroy(end);
  // `onDestroy` misses a component that goes before it has mounted, as in a failed boundary.
  $effect.pre(() => () => {
    if (!mounted) end();
  });
}
