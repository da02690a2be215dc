import type { FieldSnapshot } from '@keelform/core';

/** The props that lock a component, as HTML spells them. Each is there only while it applies. */
export interface LockAttributes {
  readonly disabled?: true;
  readonly readonly?: true;
}

/** The props that tell a Vue or Svelte component that its field is disabled or read-only. */
export function lockAttributes({ disabled, readOnly }: FieldSnapshot<unknown>): LockAttributes {
  return { ...(disabled && { disabled }), ...(readOnly && { readonly: readOnly }) };
}

/**
 * `props`, along with whatever `read` gives at the moment, for an adapter whose framework follows
 * what is read. A getter would not do: its key would override the user's own while it is unset.
 */
export function withLiveProps<Props extends object, Live extends object>(
  props: Props,
  read: () => Live,
): Props & Live {
  const holderOf = (key: PropertyKey): object =>
    typeof key === 'symbol' || key in props ? props : read();
  const get = (key: PropertyKey): unknown => Reflect.get(holderOf(key), key);
  return new Proxy(props, {
    get: (_, key) => get(key),
    has: (_, key) => key in holderOf(key),
    ownKeys: () => [...new Set([...Reflect.ownKeys(props), ...Object.keys(read())])],
    getOwnPropertyDescriptor: (_, key) =>
      Reflect.getOwnPropertyDescriptor(props, key) ??
      (Object.hasOwn(holderOf(key), key)
        ? { configurable: true, enumerable: true, get: () => get(key) }
        : undefined),
  }) as Props & Live;
}

/** What a component is given for a value: `Shown`, or else the `empty` that was named for it. */
export type ShownOr<Shown, Empty> = [Empty] extends [never] ? Shown : NonNullable<Shown> | Empty;
