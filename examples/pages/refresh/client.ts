import { createRefresh, mount, refreshMachine } from '@keelform/core';
import { observeSize } from '@keelform/dom';
import { byId, devtools, element, inspector, render } from '../../shell/client/index.ts';
import { scroller } from './scroller.ts';

const list = element('ul', 'list');
const addItem = () => list.prepend(element('li', '', `Item ${list.childElementCount + 1}`));
for (let count = 0; count < 8; count++) addItem();

const refresh = createRefresh({
  async onRefresh() {
    await new Promise((resolve) => setTimeout(resolve, 700));
    if (byId<HTMLInputElement>('offline').checked) throw new Error('The list could not be loaded.');
    addItem();
  },
  inspect: inspector('Refresh', refreshMachine),
});

const frame = byId('frame');
const items = scroller.refresh(refresh).label('Items');
const mounted = mount(items, frame);

// The widget owns the element, and the page owns what is in it.
mounted.getSnapshot().slots.default?.append(list);

observeSize(frame, ({ width, height }) => {
  mounted.update(items.width(width).height(height));
  byId('size').textContent = `${Math.round(width)} × ${Math.round(height)}`;
});

const height = byId<HTMLInputElement>('height');
height.oninput = () => (frame.style.height = `${height.value}px`);
byId('refresh').onclick = refresh.trigger;

render(refresh, ({ error }) => {
  byId('error').textContent = error instanceof Error ? `${error.message} Pull to try again.` : '';
});
devtools(refresh, { label: 'Refresh', keys: ['phase', 'distance', 'progress', 'error'] });
