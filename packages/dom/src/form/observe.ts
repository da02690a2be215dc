import type { Cleanup } from '@keelform/core';
import { formOf, isCustom } from '../input/custom.ts';
import { activeElement, listen, type ControlElement } from '../input/element.ts';
import { isElement } from '../view/placement.ts';

const NATIVE = 'input,textarea,select';
const mayBeControl = (element: Element): boolean => isCustom(element) || element.matches(NATIVE);

/** A form's member by name. A control named `elements`, say, hides the one on the form itself. */
export const memberOf = <Key extends keyof HTMLFormElement>(
  formElement: HTMLFormElement,
  key: Key,
): HTMLFormElement[Key] => Reflect.get(HTMLFormElement.prototype, key, formElement);

/** The form's controls in the order of the page, with those that join it by `form=`. */
export const controlsOf = (formElement: HTMLFormElement): ControlElement[] =>
  [...memberOf(formElement, 'elements')].filter(mayBeControl) as ControlElement[];

/** Its controls, and the named custom elements that are none, or none yet. */
export function candidatesOf(formElement: HTMLFormElement): Set<ControlElement> {
  const root = formElement.getRootNode() as ParentNode;
  const named = [...root.querySelectorAll<ControlElement>('[name]:not(input)')];
  const custom = named.filter((element) => isCustom(element) && formOf(element) === formElement);
  return new Set([...controlsOf(formElement), ...custom]);
}

export interface ControlObserver {
  /** Reports now what the observer has yet to deliver. */
  readonly flush: () => void;
  readonly disconnect: Cleanup;
}

/**
 * Reports the controls that may have joined or left a form, or changed their name or type. It looks
 * only inside what was added or removed.
 */
export function observeControls(
  formElement: HTMLFormElement,
  onChange: (controls: Set<ControlElement>) => void,
): ControlObserver {
  /** The control that has the focus, or had it until this frame. */
  let focused: ControlElement | undefined;
  let frame = 0;
  let root: Node | undefined;
  let stop: Cleanup | undefined;

  function deliver(records: MutationRecord[]): void {
    const controls = new Set<ControlElement>();
    const note = (node: Node): unknown =>
      isElement(node) && mayBeControl(node) && controls.add(node as ControlElement);
    let moved = false;
    for (const { type, target, addedNodes, removedNodes } of records) {
      if (type === 'attributes') note(target);
      for (const node of [...removedNodes, ...addedNodes]) {
        if (!isElement(node) || (note(node) && !isCustom(node))) continue;
        node.querySelectorAll(`${NATIVE},[name]`).forEach(note);
        // The controls that name the form by its id come and go with it.
        if (node.contains(formElement)) candidatesOf(formElement).forEach(note);
      }
      moved ||= !!focused && [...addedNodes].some((node) => node.contains(focused as Node));
    }
    // Moving a row takes the focus from it, and most frameworks do not give it back.
    if (moved && focused && formOf(focused) === formElement) {
      const { activeElement: active, body } = focused.ownerDocument;
      if (active === body) focused.focus({ preventScroll: true });
    }
    if (controls.size) onChange(controls);
  }

  const observer = new MutationObserver(deliver);
  const watch = (node: Node): void =>
    observer.observe(node, {
      attributeFilter: ['name', 'form', 'type', 'multiple'],
      childList: true,
      subtree: true,
    });

  function follow(): void {
    if (root === (root = formElement.getRootNode())) return;
    watch(root);
    stop?.();
    stop = listen(root, {
      focusin({ target }) {
        cancelAnimationFrame(frame);
        focused = target as ControlElement;
      },
      focusout() {
        frame = requestAnimationFrame(() => (focused = undefined));
      },
    });
    focused = (activeElement(formElement) ?? undefined) as ControlElement | undefined;
  }

  watch(formElement);
  follow();
  // Some frameworks hand over a form before they put it in the page.
  const arrival = formElement.isConnected
    ? 0
    : requestAnimationFrame(() => {
        follow();
        onChange(candidatesOf(formElement));
      });

  return {
    flush: () => deliver(observer.takeRecords()),
    disconnect() {
      observer.disconnect();
      cancelAnimationFrame(arrival);
      stop?.();
    },
  };
}
