<script lang="ts">
  import { observeSize } from '@keelform/dom';
  import { Representable, useRefresh } from '@keelform/svelte';
  import { firstItems, inspectRefresh, loadItems, scroller } from '../../shared/app/model.ts';

  let items = $state.raw(firstItems);
  let size = $state.raw({ width: 0, height: 0 });
  const refresh = useRefresh({
    onRefresh: async () => (items = await loadItems(items)),
    inspect: inspectRefresh,
  });
</script>

<div class="stack">
  <div class="field-line">
    <h2>Pull to refresh</h2>
    <button type="button" onclick={refresh.trigger}>Refresh</button>
  </div>
  <Representable
    id="frame"
    of={scroller.refresh(refresh).label('Items').width(size.width).height(size.height)}
    {@attach (frame) => observeSize(frame, (next) => (size = next))}
  >
    <ul class="list">
      {#each items as item (item)}
        <li>{item}</li>
      {/each}
    </ul>
  </Representable>
</div>
