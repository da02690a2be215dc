import { readRowButton, type AnyForm, type Cleanup, type RowRequest } from '@keelform/core';
import { activeElement, listen } from '../input/element.ts';
import { memberOf } from './observe.ts';

type Control = HTMLButtonElement | HTMLInputElement;

/** Makes the change, unless it is past the ends. Returns the path of the row that it has placed. */
function changeList(form: AnyForm, { path, action }: RowRequest): string | undefined {
  const list = form.list(path);
  const { length } = list.getSnapshot().keys;
  const [method, index = length, to = index] = action;
  const adds = method === 'append' || method === 'insert';
  if (Math.min(index, to) < 0 || Math.max(index, to) >= length + +adds) return undefined;
  if (adds) list.insert(index);
  else if (method === 'move') list.move(index, to);
  else list.remove(index);
  return method === 'remove' ? undefined : `${path}${path && '.'}${to}`;
}

/**
 * Has the buttons that `rowButton` describes change their lists in the page, and post nothing.
 *
 * @param readControls - Takes in what the controls hold, before their rows move.
 */
export function bindRowButtons(
  formElement: HTMLFormElement,
  form: AnyForm,
  readControls: () => unknown,
): Cleanup {
  const controls = (): Control[] => [...memberOf(formElement, 'elements')] as Control[];
  /** The input in which Enter was pressed last, for as long as that may submit the form. */
  let entered: EventTarget | null | undefined;

  function keydown({ key, target }: KeyboardEvent): void {
    entered = key === 'Enter' ? target : undefined;
  }

  /** A new row takes the focus. So does the nearest thing, once the button has gone or is disabled. */
  function placeFocus(button: Control, { path, action }: RowRequest, row?: string): void {
    const focused = activeElement(formElement);
    if (focused && focused !== button && focused.localName !== 'body') return;
    const usable = controls().filter((one) => !one.disabled && one.type !== 'hidden');
    const keeps = action[0] === 'move' || !row ? usable.includes(button) : false;
    const inRow = usable.find(({ name }) => row && `${name}.`.startsWith(`${row}.`));
    const ofList = usable.findLast((one) => readRowButton(one)?.path === path);
    (keeps ? button : (inRow ?? ofList))?.focus();
  }

  function submit(event: SubmitEvent): void {
    const button = event.submitter as Control | null;
    const request = event.target === formElement && button && readRowButton(button);
    if (!request) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (entered && entered !== button) {
      // Enter presses the first button of a form. It is meant to submit, and never to remove a row.
      const other = controls().find((one) => one.type === 'submit' && !readRowButton(one));
      if (!other?.disabled) {
        setTimeout(() => memberOf(formElement, 'requestSubmit').call(formElement, other));
      }
      return;
    }
    readControls();
    const row = changeList(form, request);
    // By then a framework has rendered the rows.
    requestAnimationFrame(() => placeFocus(button, request, row));
  }

  const forget = (): void => void (entered = undefined);
  return listen(formElement, {
    submit,
    keydown,
    keyup: forget,
    pointerdown: forget,
    focusin: forget,
  });
}
