import { observeSize } from '@keelform/dom';
import { Representable, useRefresh } from '@keelform/react';
import { useCallback, useState } from 'react';
import { firstItems, inspectRefresh, loadItems, scroller } from '../../shared/app/model.ts';

export function Items() {
  const [items, setItems] = useState(firstItems);
  const refresh = useRefresh({
    onRefresh: async () => setItems(await loadItems(items)),
    inspect: inspectRefresh,
  });
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });
  const measure = useCallback((frame: HTMLDivElement) => observeSize(frame, setSize), []);

  return (
    <div className="stack">
      <div className="field-line">
        <h2>Pull to refresh</h2>
        <button type="button" onClick={refresh.trigger}>
          Refresh
        </button>
      </div>
      <Representable
        id="frame"
        ref={measure}
        of={scroller.refresh(refresh).label('Items').width(width).height(height)}
      >
        <ul className="list">
          {items.map((item) => (
            <li key={item}>{item}</li>
          ))}
        </ul>
      </Representable>
    </div>
  );
}
