import { ensureField } from './fields.ts';
import type { Scope } from './form.ts';
import { ListCell } from './list-cell.ts';
import type { FormState } from './state.ts';
import type { FormNode } from './values/node.ts';
import { findNode } from './values/resolve.ts';

const formerRowAt = (node: FormNode, index: number): FormNode | undefined =>
  (node.list as ListCell | undefined)?.formerRowAt(index);

/** Makes the scope of a whole form, and through it those of its parts. */
export function rootScope(form: FormState): Scope<unknown> {
  const scopes = new WeakMap<FormNode, Scope<unknown>>();

  function scopeAt(top: FormNode): Scope<unknown> {
    const find = (path: string): FormNode => {
      // A derived list has its rows only once its rule has run.
      form.applyRules();
      const node = findNode(top, path, undefined, formerRowAt);
      if (node instanceof RangeError) throw node;
      return node;
    };
    const scope: Scope<unknown> = scopes.get(top) ?? {
      get path() {
        return top.path;
      },
      field: (path) => ensureField(form, find(path)) as never,
      list(path) {
        const node = find(path);
        return (node.list ??= new ListCell(form, node)) as never;
      },
      scope: (path) => scopeAt(find(path)) as never,
    };
    scopes.set(top, scope);
    return scope;
  }

  return scopeAt(form.root);
}
