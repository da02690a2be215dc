import type { AnyForm, Cleanup, Field } from '@keelform/core';
import { traitsOf } from './input-traits.ts';
import { findTargets, focusFirst, targetChanges, type Target } from './targets.ts';

/** A component that shows a form says whether an invalid submit may move the focus now. */
type MayFocus = () => boolean;

const forms = /* @__PURE__ */ new Map<AnyForm, { holders: Set<MayFocus>; stop: Cleanup }>();

const belongsTo = (form: AnyForm, field: Field<unknown>): boolean =>
  field.path !== undefined && form.has(field.path) && form.field(field.path) === field;

function focusInvalid(form: AnyForm): boolean {
  const invalidPaths = Object.keys(form.getSnapshot().errors);
  // The error of a list or an object goes to the first control inside it.
  const isInvalid = (field: Field<unknown>): boolean =>
    field.getSnapshot().shownErrors.length > 0 ||
    invalidPaths.some((path) => field.path?.startsWith(`${path}.`));
  const found = findTargets((field) => belongsTo(form, field) && isInvalid(field));
  return focusFirst(found.filter(({ handle }) => traitsOf(handle.current)?.editable !== false));
}

function focusWhenInvalid(form: AnyForm, mayFocus: MayFocus): Cleanup {
  let seen = form.getSnapshot();
  let retry: ReturnType<typeof setTimeout> | undefined;
  const { unsubscribe } = form.subscribe((now) => {
    const settled = now.status !== seen.status || now.submitCount !== seen.submitCount;
    seen = now;
    if (!settled) return;
    clearTimeout(retry);
    if (now.status !== 'invalid' || !mayFocus() || focusInvalid(form)) return;
    // The screen may have yet to show the input, or to make it editable again.
    retry = setTimeout(() => focusInvalid(form));
  });
  return () => {
    unsubscribe();
    clearTimeout(retry);
  };
}

/** Joins a form's inputs, as a `<form>` element does: for the return key, and the focus on an error. */
export function bindForm(form: AnyForm, mayFocus: MayFocus): Cleanup {
  const holders = forms.get(form)?.holders ?? new Set<MayFocus>();
  if (!holders.size) {
    const stop = focusWhenInvalid(form, () => [...holders].every((may) => may()));
    forms.set(form, { holders, stop });
    targetChanges.announce();
  }
  holders.add(mayFocus);
  return () => {
    holders.delete(mayFocus);
    if (holders.size) return;
    forms.get(form)?.stop();
    forms.delete(form);
    targetChanges.announce();
  };
}

/** The inputs of a form that a user can type into, from the top down. */
const inputsOf = (form: AnyForm): Target[] =>
  findTargets((field) => belongsTo(form, field)).filter(
    ({ handle }) => traitsOf(handle.current)?.editable,
  );

/** The return key goes on to the form's next input, and from the last one submits. */
export function pressReturn(target: Target): void {
  const form = [...forms.keys()].find((one) => belongsTo(one, target.field));
  if (!form) return;
  const inputs = inputsOf(form);
  const at = inputs.indexOf(target);
  if (at >= 0 && !focusFirst(inputs.slice(at + 1))) void form.submit();
}

export type ReturnKey = 'next' | 'done';

/** Worked out once for all inputs, since each of them asks after every change. */
let returnKeys: { revision: number; of: WeakMap<Target, ReturnKey> } | undefined;

/** What the return key of an input is labelled, unless it makes a new line or there is no form. */
export function returnKeyOf(target: Target): ReturnKey | undefined {
  const revision = targetChanges.getSnapshot();
  if (returnKeys?.revision !== revision) {
    const of = new WeakMap<Target, ReturnKey>();
    for (const inputs of Array.from(forms.keys(), inputsOf)) {
      inputs.forEach((input, at) => {
        if (traitsOf(input.handle.current)?.multiline) return;
        of.set(input, at + 1 < inputs.length ? 'next' : 'done');
      });
    }
    returnKeys = { revision, of };
  }
  return returnKeys.of.get(target);
}
