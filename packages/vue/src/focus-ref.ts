import type { Field } from '@keelform/core';
import { bindFocusTarget, type FocusTargetOptions } from '@keelform/dom';
import {
  shallowRef,
  toValue,
  watch,
  type ComponentPublicInstance,
  type MaybeRefOrGetter,
} from 'vue';
import { unwrap } from './lifetime.ts';

function elementOf(target: Element | ComponentPublicInstance | null): Element | undefined {
  const node = (target && '$el' in target ? target.$el : target) as Element | Text | null;
  if (!node || 'tagName' in node) return node ?? undefined;
  // A component with several roots starts with an empty text. One that shows nothing is a comment.
  return node.nodeType === node.TEXT_NODE ? (node.nextElementSibling ?? undefined) : undefined;
}

/**
 * A function ref that marks an element, or a component, as what the user sees for a field. The
 * control that it is or wraps gets the focus on an error, and the ARIA state.
 *
 * @example
 * ```ts
 * const focusRef = useFocusRef(form.field('plan')); // <Select :ref="focusRef" v-bind="plan" />
 * ```
 */
export function useFocusRef<T>(
  field: MaybeRefOrGetter<Field<T>>,
  options: MaybeRefOrGetter<FocusTargetOptions> = {},
): (target: Element | ComponentPublicInstance | null) => void {
  const element = shallowRef<Element>();
  watch(
    [element, () => unwrap(field), () => toValue(options).errorElement],
    ([target, current, errorElement], _, onCleanup) => {
      if (target) onCleanup(bindFocusTarget(target, current, { errorElement }));
    },
    { flush: 'post' },
  );
  return (target) => void (element.value = elementOf(target));
}
