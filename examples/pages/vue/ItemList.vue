<script setup lang="ts">
import { observeSize } from '@keelform/dom';
import { Representable, useRefresh } from '@keelform/vue';
import { shallowRef, useTemplateRef, watchPostEffect } from 'vue';
import { firstItems, inspectRefresh, loadItems, scroller } from '../../shared/app/model.ts';

const items = shallowRef(firstItems);
const refresh = useRefresh({
  onRefresh: async () => (items.value = await loadItems(items.value)),
  inspect: inspectRefresh,
});

const frame = useTemplateRef('frame');
const size = shallowRef({ width: 0, height: 0 });
watchPostEffect((onCleanup) => {
  if (frame.value) onCleanup(observeSize(frame.value.$el, (next) => (size.value = next)));
});
</script>

<template>
  <div class="stack">
    <div class="field-line">
      <h2>Pull to refresh</h2>
      <button type="button" @click="refresh.trigger()">Refresh</button>
    </div>
    <Representable
      id="frame"
      ref="frame"
      :of="scroller.refresh(refresh).label('Items').width(size.width).height(size.height)"
    >
      <ul class="list">
        <li v-for="item in items" :key="item">{{ item }}</li>
      </ul>
    </Representable>
  </div>
</template>
