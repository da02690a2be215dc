import { observeSize } from '@keelform/dom';
import { Representable, useRefresh } from '@keelform/solid';
import { createSignal, For, onSettled } from 'solid-js';
import { firstItems, inspectRefresh, loadItems, scroller } from '../../shared/app/model.ts';

export function Items() {
  const [items, setItems] = createSignal(firstItems);
  const refresh = useRefresh({
    onRefresh: async () => setItems(await loadItems(items())),
    inspect: inspectRefresh,
  });
  const [size, setSize] = createSignal({ width: 0, height: 0 });
  let frame!: HTMLDivElement;
  onSettled(() => observeSize(frame, setSize));

  return (
    <div class="stack">
      <div class="field-line">
        <h2>Pull to refresh</h2>
        <button type="button" onClick={() => refresh.trigger()}>
          Refresh
        </button>
      </div>
      <Representable
        id="frame"
        ref={(element) => (frame = element)}
        of={scroller.refresh(refresh).label('Items').width(size().width).height(size().height)}
      >
        <ul class="list">
          <For each={items()}>{(item) => <li>{item}</li>}</For>
        </ul>
      </Representable>
    </div>
  );
}
