import type { FormAccess } from '../form/access.ts';

/**
 * The state that add-ons keep for one form under `name`. It hangs on the form's access by a
 * registered symbol, where a WeakMap would not be shared by the ESM and CommonJS copies of core.
 */
export function stateFor<State>(access: FormAccess, name: string, create: () => State): State {
  const holder = access as unknown as Partial<Record<symbol, State>>;
  return (holder[Symbol.for(`keelform.${name}`)] ??= create());
}
