import type { Cleanup } from '@keelform/core';

type Listener = (event: Event) => void;

/** The listeners that share one of the browser's. */
class Audience extends Set<Listener> {
  handleEvent(event: Event): void {
    for (const listener of [...this]) if (this.has(listener)) listener(event);
  }
}

const audiences = /* @__PURE__ */ new WeakMap<EventTarget, Record<string, Audience>>();

/**
 * Listens in the capture phase, on a window or form that a thousand controls may listen on. The
 * browser searches a target's listeners for each one that comes or goes.
 */
export function listenTogether(target: EventTarget, type: string, listener: Listener): Cleanup {
  const byType = audiences.get(target) ?? {};
  audiences.set(target, byType);
  const audience = (byType[type] ??= new Audience());
  if (!audience.size) target.addEventListener(type, audience, true);
  audience.add(listener);
  return () => {
    audience.delete(listener);
    if (!audience.size) target.removeEventListener(type, audience, true);
  };
}
