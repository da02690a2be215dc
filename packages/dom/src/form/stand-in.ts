import type { Cleanup, Field } from '@keelform/core';
import { nameOf } from '../input/custom.ts';
import type { ControlElement } from '../input/element.ts';
import { visibleControl } from '../input/visible.ts';

const stateOf = (element: Element): string => {
  const { value, checked } = element as HTMLInputElement;
  const aria = ['checked', 'valuenow'].map((name) => element.getAttribute(`aria-${name}`));
  return JSON.stringify([value, checked, aria, element.textContent]);
};

/**
 * A component that is bound by its hidden control alone never hears of the program's writes. This
 * reports the first that the user cannot see. Call it before the control is connected.
 */
export function watchStandIn(
  element: ControlElement,
  field: Field<unknown>,
  onError: (error: unknown) => void,
): Cleanup {
  let frame = 0;
  const stop = (): void => {
    unsubscribe();
    cancelAnimationFrame(frame);
  };
  const check = (): void => {
    const visible = visibleControl(element);
    if (frame || visible === element || !visible.hasAttribute('role')) return;
    const held = stateOf(element);
    const seen = stateOf(visible);
    frame = requestAnimationFrame(() => {
      frame = 0;
      if (stateOf(element) === held || stateOf(visible) !== seen) return;
      stop();
      onError(
        new TypeError(
          `"${nameOf(element)}" is drawn by a component, which does not show what is written to its hidden control. Give the component useFieldProps or its like.`,
        ),
      );
    });
  };
  let { value: last } = field.getSnapshot();
  const { unsubscribe } = field.subscribe(({ value }) => last === (last = value) || check());
  check();
  return stop;
}
