import type { Cleanup } from '../store/store.ts';
import type { DraftStorage } from './draft.ts';

interface Target {
  addEventListener?(type: string, listener: () => void): void;
  removeEventListener?(type: string, listener: () => void): void;
}

/** The little that drafts and autosave need of a browser. */
interface Page extends Target {
  readonly document?: Target & { readonly visibilityState?: string };
  readonly navigator?: { readonly onLine?: boolean };
  readonly sessionStorage: DraftStorage;
  readonly localStorage: DraftStorage;
}

function page(): Page {
  const scope: unknown = globalThis;
  return scope as Page;
}

/**
 * The page's storage of that kind. Node and Deno have these too, but there all requests would
 * share them, so it takes a document.
 */
export function pageStorage(kind: 'session' | 'local'): DraftStorage | undefined {
  // Where storage is blocked, even looking at it throws.
  const storage = (): DraftStorage => page()[`${kind}Storage`];
  return (
    page().document && {
      getItem: (key) => storage().getItem(key),
      setItem: (key, text) => storage().setItem(key, text),
      removeItem: (key) => storage().removeItem(key),
    }
  );
}

function listen(target: Target | undefined, type: string, listener: () => void): Cleanup {
  target?.addEventListener?.(type, listener);
  return () => target?.removeEventListener?.(type, listener);
}

/** A phone may end a page with no `pagehide`, and a page in the background has no other event. */
export function onPageHide(listener: () => void): Cleanup[] {
  const { document } = page();
  if (!document) return [];
  return [
    listen(page(), 'pagehide', listener),
    listen(document, 'visibilitychange', () => {
      if (document.visibilityState === 'hidden') listener();
    }),
  ];
}

export function onBeforeUnload(listener: () => void): Cleanup {
  return listen(page().document && page(), 'beforeunload', listener);
}

/** Only a browser that knows it has no network says so. */
export function isOffline(): boolean {
  return page().navigator?.onLine === false;
}

export function onOnline(listener: () => void): Cleanup {
  return listen(page(), 'online', listener);
}
