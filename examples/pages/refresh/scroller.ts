import { representable, type Cleanup, type Refresh } from '@keelform/core';
import { bindPullToRefresh } from '@keelform/dom';

/** A scroller of a given size that can be pulled. Its content is hosted in the default slot. */
export const scroller = representable({
  props: { refresh: undefined as Refresh | undefined, label: 'List', width: 0, height: 0 },

  coordinator: () => ({ unbind: undefined as Cleanup | undefined }),

  make({ container, host }) {
    const element = container.appendChild(document.createElement('section'));
    element.className = 'scroller';
    element.tabIndex = 0;
    host(element.appendChild(document.createElement('div')));
    return element;
  },

  update(element, { props, coordinator, changed }) {
    element.ariaLabel = props.label;
    element.style.width = `${props.width}px`;
    element.style.height = `${props.height}px`;
    if (changed('refresh')) {
      coordinator.unbind?.();
      coordinator.unbind =
        props.refresh && bindPullToRefresh(element, props.refresh, { spinner: true });
    }
  },

  dismantle(element, { coordinator }) {
    coordinator.unbind?.();
    element.remove();
  },
});
