<script lang="ts">
  import '@keelform/example-event/style.css';

  const { children } = $props();
</script>

{@render children()}
