import type { Cleanup } from '@keelform/core';
import { holdBinding } from '@keelform/dom';
import { untrack } from 'svelte';
import type { Attachment } from 'svelte/attachments';

/** A render that moves or removes an input makes it blur, and state may not be written in a render. */
function untracked<Options extends object>(options: Options): Options {
  const entries = Object.entries(options).map(([key, value]: [string, unknown]) => [
    key,
    typeof value === 'function'
      ? (...args: unknown[]): unknown => untrack((): unknown => Reflect.apply(value, null, args))
      : value,
  ]);
  return Object.fromEntries(entries) as Options;
}

/** Svelte replaces an attachment whenever anything in its expression changes, such as a row's index. */
export function attachment<Target extends Element, Model, Options extends object>(
  kind: string,
  bind: (element: Target, model: Model, options: Options) => Cleanup,
  model: Model,
  options: Options,
): Attachment<Target> {
  return (element) => {
    const latest = untracked(options);
    return untrack(() => holdBinding(element, kind, bind, model, latest));
  };
}
