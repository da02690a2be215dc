import type { DraftStorage } from '@keelform/core';

/** What a draft needs of `react-native-mmkv`, which removes with `delete` up to version 3. */
export type MmkvStore = {
  getString(key: string): string | undefined;
  set(key: string, text: string): void;
} & ({ remove(key: string): unknown } | { delete(key: string): unknown });

/** Drafts that share a storage object wait for one another's writes. */
const storages = /* @__PURE__ */ new WeakMap<MmkvStore, DraftStorage>();

/**
 * An MMKV store as a draft's `storage`. AsyncStorage is one as it is.
 *
 * @example
 * ```ts
 * persistDraft(form, { key: 'note', storage: mmkvStorage(createMMKV()) });
 * ```
 */
export function mmkvStorage(store: MmkvStore): DraftStorage {
  if (typeof (store as Partial<MmkvStore> | undefined)?.getString !== 'function') {
    throw new TypeError('mmkvStorage needs a store, such as createMMKV() makes.');
  }
  const storage = storages.get(store) ?? {
    getItem: (key) => store.getString(key) ?? null,
    setItem: (key, text) => store.set(key, text),
    removeItem(key) {
      if ('remove' in store) store.remove(key);
      else store.delete(key);
    },
  };
  storages.set(store, storage);
  return storage;
}
