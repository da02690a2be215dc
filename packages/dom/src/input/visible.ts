import { isFormAssociated, nameOf } from './custom.ts';

/** What a person operates, whether the browser draws it or a component does. */
const OPERABLE =
  'input,textarea,select,[contenteditable=true],[aria-haspopup],[role=combobox],[role=textbox],[role=spinbutton],[role=slider],[role=checkbox],[role=switch],[role=radio],[role=listbox]';
const UNSEEN = '[type=hidden],[hidden],[aria-hidden=true]';

/** Whether the control is only there to be posted, while a component draws what the user sees. */
export const isStandIn = (element: Element): boolean =>
  element.matches(
    `${UNSEEN},[aria-hidden=true] > [tabindex="-1"],[aria-hidden=true] > * > [tabindex="-1"]`,
  );

function operableIn(element: Element): Element | undefined {
  const found = [element, ...element.querySelectorAll(OPERABLE)].filter(
    (one) => one.matches(OPERABLE) && !isStandIn(one),
  );
  // Of a group, such as radio buttons, the one that Tab would reach.
  return (
    found.find((one) => one.matches('[type=radio]:checked,[role=radio][aria-checked=true]')) ??
    found.find((one) => (one as HTMLElement).tabIndex >= 0) ??
    found[0]
  );
}

/** The control that a component's element is, or wraps. */
export const controlIn = (element: Element): Element =>
  element.matches(`${OPERABLE},button`) || isFormAssociated(element)
    ? element
    : (operableIn(element) ?? element.querySelector('button,[tabindex="0"]') ?? element);

/**
 * What the user sees for a named control. For a stand-in, that is the nearest control that has no
 * other name. The search ends at a control with one, since the component ends there too.
 */
export function visibleControl(element: Element): Element {
  if (!isStandIn(element)) return element;
  const name = nameOf(element);
  const isForeign = (one: Element): boolean =>
    !one.matches('button') && (one.getAttribute('name') || name) !== name;
  const holdsForeign = (node: Element): boolean =>
    [node, ...node.querySelectorAll('[name]')].some(isForeign);

  for (let node = element; !node.matches('form,fieldset,body') && node.parentElement;) {
    let bounded = false;
    // Most components render the stand-in last.
    for (const step of ['previousElementSibling', 'nextElementSibling'] as const) {
      for (let sibling = node[step]; sibling; sibling = sibling[step]) {
        if (holdsForeign(sibling)) {
          bounded = true;
          break;
        }
        const found = operableIn(sibling);
        if (found) return found;
      }
    }
    node = node.parentElement;
    if (node.matches(OPERABLE)) return node;
    if (bounded) break;
  }
  return element;
}
