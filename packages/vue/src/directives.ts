import type { AnyForm, Cleanup, Field, Refresh } from '@keelform/core';
import {
  bindForm,
  bindNamedControl,
  bindPullToRefresh,
  controlAttributes,
  keepBound,
  type BindFormOptions,
  type BindPullToRefreshOptions,
  type ControlElement,
  type ControlOptions,
  type KeptBinding,
} from '@keelform/dom';
import { toRaw, type DirectiveBinding, type ObjectDirective } from 'vue';

/** The value of a directive: what to bind, alone or in a pair with its options. */
export type WithOptions<Model, Options> = Model | readonly [Model, (Options | undefined)?];

function split<Model, Options>(value: WithOptions<Model, Options>): [Model, Options] {
  const [model, options] = [value].flat() as [Model, Options?];
  return [toRaw(model), options ?? ({} as Options)];
}

function directive<Target extends Element, Model, Options extends object>(
  bind: (element: Target, model: Model, options: Options) => Cleanup,
): ObjectDirective<Target, WithOptions<Model, Options>> {
  const key = Symbol();
  type Holder = Target & { [key]?: KeptBinding<Model, Options> };
  // Not before `mounted`: adopting typed text during hydration would make the rest mismatch.
  const update = (
    element: Holder,
    { value }: DirectiveBinding<WithOptions<Model, Options>>,
  ): void => element[key]?.update(...split(value));
  return {
    beforeMount(element: Holder) {
      element[key] = keepBound(element, bind);
    },
    mounted: update,
    updated: update,
    beforeUnmount(element: Holder) {
      element[key]?.release();
      element[key] = undefined;
    },
  };
}

/* eslint-disable @typescript-eslint/no-explicit-any -- a directive cannot be generic */

/**
 * Binds an input, a textarea or a select to a field, and names it. Typing renders nothing.
 *
 * @example
 * ```html
 * <input v-control="form.field('email')" type="email" />
 * <input v-control="[form.field('plan'), { choice: 'pro' }]" type="radio" />
 * ```
 */
export const vControl: ObjectDirective<
  ControlElement,
  WithOptions<Field<any>, ControlOptions<any>>
> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ directive<ControlElement, Field<any>, ControlOptions<any>>(bindNamedControl),
  {
    getSSRProps: ({ value }: DirectiveBinding<WithOptions<Field<any>, ControlOptions>>) => ({
      ...controlAttributes(...split(value)),
    }),
  },
);

/**
 * Marks an option as selected in the server's HTML, if the field holds its value. A directive on
 * the select cannot reach it there. In the browser it does nothing.
 *
 * @example
 * ```html
 * <option v-option="[form.field('plan'), 'pro']" value="pro">Pro</option>
 * ```
 */
export const vOption: ObjectDirective<
  HTMLOptionElement,
  readonly [Field<any>, string | number | boolean]
> = {
  getSSRProps: ({ value: [field, choice] }) => ({
    selected: controlAttributes(toRaw(field), { choice }).checked,
  }),
};

/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * Binds a `form` element, and the named controls in it.
 *
 * @example
 * ```html
 * <form v-form="form">…</form>
 * ```
 */
export const vForm: ObjectDirective<
  HTMLFormElement,
  WithOptions<AnyForm, BindFormOptions>
> = /* @__PURE__ */ directive<HTMLFormElement, AnyForm, BindFormOptions>(bindForm);

/**
 * Lets the element which scrolls be pulled to refresh.
 *
 * @example
 * ```html
 * <div v-refresh="[refresh, { spinner: true }]">…</div>
 * ```
 */
export const vRefresh: ObjectDirective<
  HTMLElement,
  WithOptions<Refresh, BindPullToRefreshOptions>
> = /* @__PURE__ */ directive<HTMLElement, Refresh, BindPullToRefreshOptions>(bindPullToRefresh);
