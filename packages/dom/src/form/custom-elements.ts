import type { Cleanup, Field } from '@keelform/core';
import { pageComponents } from '../input/components.ts';
import { isFormAssociated, nameOf, typeOf } from '../input/custom.ts';
import { isCoordinated } from '../input/owner.ts';
import { placesOf } from '../input/places.ts';
import { watchSecrecy } from '../input/secret.ts';

/** Looks after the custom elements that have a field's name and that `bindForm` does not bind. */
export interface UnboundElements {
  /** With no field, forgets the element. */
  readonly set: (element: Element, field?: Field<unknown>) => void;
  readonly dispose: Cleanup;
}

/** Whether the element means to be a control, unlike an icon or a wrapper that has a `name`. */
const meansToBeControl = (element: Element): boolean =>
  (isFormAssociated(element) || 'value' in element || 'checked' in element) &&
  !/submit|reset|button/.test(typeOf(element));

export function watchUnboundElements(
  onDefined: (elements: Element[]) => void,
  onError: (error: unknown) => void,
): UnboundElements {
  const watched = new Map<Element, Cleanup>();
  const awaited = new Set<string>();
  const reported = new WeakSet<Element>();

  function awaitDefinition({ localName, ownerDocument }: Element): void {
    const registry = ownerDocument.defaultView?.customElements;
    if (!registry || registry.get(localName) || awaited.has(localName)) return;
    awaited.add(localName);
    void registry.whenDefined(localName).then(() => {
      onDefined([...watched.keys()].filter((element) => element.localName === localName));
    });
  }

  function reportIfLost(element: Element, field: Field<unknown>): void {
    const { controls, targets } = placesOf(field);
    const shown =
      controls.size || targets.size || isCoordinated(field) || pageComponents().driven.has(field);
    if (shown || reported.has(element) || !meansToBeControl(element)) return;
    reported.add(element);
    const lack = isFormAssociated(element)
      ? 'has neither a value nor a checked property'
      : 'is not form-associated';
    onError(
      new TypeError(
        `<${element.localName} name="${nameOf(element)}"> cannot be bound, since it ${lack}. Connect it with coordinate(), or with useFieldProps or its like.`,
      ),
    );
  }

  return {
    set(element, field) {
      watched.get(element)?.();
      watched.delete(element);
      if (!field) return;
      awaitDefinition(element);
      const stop = watchSecrecy(element, field);
      // By then the page has had its chance to connect the element.
      const frame = requestAnimationFrame(() => reportIfLost(element, field));
      watched.set(element, () => {
        stop();
        cancelAnimationFrame(frame);
      });
    },
    dispose: () => watched.forEach((stop) => stop()),
  };
}
