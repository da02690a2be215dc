import { layerAround } from './scroller.ts';

/** A polite live region, kept out of the scroller so that its children stay the program's. */
export interface Announcer {
  say(text: string): void;
  remove(): void;
}

export function createAnnouncer(scroller: HTMLElement): Announcer {
  const region = document.createElement('div');
  region.setAttribute('role', 'status');
  region.setAttribute('aria-live', 'polite');
  region.style.cssText =
    'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

  function place(): void {
    // What lies outside a modal layer is inert, and is not read out.
    const { body } = scroller.isConnected ? scroller.ownerDocument : document;
    const home = layerAround(scroller) ?? body;
    if (region.parentNode !== home) home.append(region);
  }
  // A region must be in the page before its text is.
  place();

  return {
    say(text) {
      place();
      region.textContent = text;
    },
    remove: () => region.remove(),
  };
}
