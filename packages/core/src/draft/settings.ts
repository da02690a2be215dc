import { expectCallback, expectChoice, expectCount, expectThat } from '../store/options.ts';
import type { DraftOptions, DraftStorage } from './draft.ts';
import { pageStorage } from './page.ts';

/** A draft's options, checked and filled in. */
export interface Settings {
  readonly key: string;
  /** Undefined on a server, unless one was given. */
  readonly storage: DraftStorage | undefined;
  readonly version: number;
  readonly migrate: DraftOptions['migrate'];
  readonly maxAge: number;
  readonly delay: number;
  readonly maxKept: number;
}

/** Unlike a server, an app has a user whose text would be lost. */
function isNativeApp(): boolean {
  const { navigator } = globalThis as { navigator?: { product?: string } };
  // Jest's stand-in for React Native has no navigator of its own.
  return navigator?.product === 'ReactNative' || 'nativeFabricUIManager' in globalThis;
}

export function resolveSettings(options: DraftOptions): Settings {
  expectThat(Object(options) === options, 'The options', 'an object with a key', options);
  const { key, storage = 'session', migrate, view, onError } = options;
  const { version = 0, maxAge = Infinity, delay = 300, maxKept = 10 } = options;
  const has = (value: unknown, ...methods: string[]): boolean =>
    methods.every((name) => typeof (Object(value) as Record<string, unknown>)[name] === 'function');

  expectThat(typeof key === 'string' && key !== '', 'key', 'a string that is not empty', key);
  if (typeof storage === 'string') expectChoice(storage, 'storage', ['session', 'local']);
  else {
    const complete = has(storage, 'getItem', 'setItem', 'removeItem');
    expectThat(complete, 'storage', 'an object with getItem, setItem and removeItem', storage);
  }
  const isView = view === undefined || has(view, 'onDisappear', 'onDismiss');
  expectThat(isView, 'view', 'a view from createView', view);
  for (const [name, count] of Object.entries({ version, maxAge, delay, maxKept })) {
    expectCount(count, name);
  }
  expectThat(version < Infinity, 'version', 'finite', version);
  // A longer timer fires at once.
  expectThat(delay < 2 ** 31, 'delay', 'less than 2 ** 31', delay);
  expectCallback(migrate, 'migrate');
  expectCallback(onError, 'onError');

  const resolved = typeof storage === 'string' ? pageStorage(storage) : storage;
  if (!resolved && isNativeApp()) {
    throw new TypeError(
      `React Native has no Web Storage for the draft "${key}". Pass a storage, such as AsyncStorage.`,
    );
  }
  return { key, storage: resolved, version, migrate, maxAge, delay, maxKept };
}
