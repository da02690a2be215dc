import type { Stack } from '@keelform/core';

/** Lets a drag on `edge` pull `screen` aside. Past a third of its width, letting go pops it. */
export function swipeToPop<T>(stack: Stack<T>, screen: HTMLElement, edge: HTMLElement): void {
  edge.onpointerdown = (down) => {
    const pop = stack.beginPop();
    if (!pop) return;
    const distance = ({ clientX }: PointerEvent) => Math.max(0, clientX - down.clientX);
    edge.setPointerCapture(down.pointerId);
    edge.onpointermove = (move) => (screen.style.translate = `${distance(move)}px`);
    edge.onpointerup = edge.onpointercancel = async (up) => {
      edge.onpointermove = edge.onpointerup = edge.onpointercancel = null;
      if (up.type === 'pointerup' && distance(up) > screen.offsetWidth / 3) await pop.finish();
      else pop.cancel();
      screen.style.translate = '';
    };
  };
}
