<script>
  import { representable } from '@keelform/core';
  import { Representable, useControl, useField, useTextField } from '@keelform/svelte';

  const code = useTextField({ maxLength: 5 });
  const snapshot = useField(code);
  // The components ship as source, so the app shows that they compile too.
  const frame = representable({ make: ({ container, host }) => void host(container) });
</script>

<input aria-label="Code" {...useControl(code)} />
<Representable of={frame}><output>{snapshot.current.value}</output></Representable>
