import type { DraftStorage } from './draft.ts';

export interface MemoryStorage extends DraftStorage {
  readonly items: Map<string, string>;
  /** Every key and text, for looking for what must not be there. */
  dump(): string;
}

/** A storage for tests. With `wait`, each call takes effect and answers only after that. */
export function memoryStorage(
  items = new Map<string, string>(),
  wait?: (method: string) => Promise<unknown>,
): MemoryStorage {
  const call = <T>(method: string, work: () => T): T | Promise<T> =>
    wait ? wait(method).then(work) : work();
  return {
    items,
    dump: () => [...items].join(),
    getItem: (key) => call('getItem', () => items.get(key) ?? null),
    setItem: (key, text) => call('setItem', () => items.set(key, text)),
    removeItem: (key) => call('removeItem', () => items.delete(key)),
  };
}
