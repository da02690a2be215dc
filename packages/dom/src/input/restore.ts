import type { Cleanup } from '@keelform/core';
import { listenTogether } from './listen-together.ts';

/**
 * Calls `read` once the browser may have put back what was typed before the user left the page,
 * which it does with no event, as the page finishes loading or just after.
 */
export function afterRestore({ ownerDocument }: Element, read: () => void): Cleanup {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onShow = (): void => {
    read();
    timer = setTimeout(read);
  };
  const page = ownerDocument.defaultView;
  const stop = page && listenTogether(page, 'pageshow', onShow);
  return () => {
    stop?.();
    clearTimeout(timer);
  };
}
