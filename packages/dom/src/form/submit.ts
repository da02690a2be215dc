import { accessForm, type AnyForm, type Cleanup, type Submitter } from '@keelform/core';
import { nameOf } from '../input/custom.ts';
import { listen, type ControlElement } from '../input/element.ts';
import { fieldOf } from '../input/owner.ts';
import { unlessCancelled } from '../input/reset.ts';
import { report } from '../report.ts';
import { focusFirstError, focusFirstControl } from './focus-invalid.ts';
import { controlsOf, memberOf } from './observe.ts';
import type { BindFormOptions } from './options.ts';
import { postValues } from './posted.ts';

type Button = HTMLButtonElement | null | undefined;

/**
 * Turns the element's submit events into the form's submissions. `readControls` brings the form up
 * to date with the bound controls.
 */
export function takeOverSubmit(
  formElement: HTMLFormElement,
  form: AnyForm,
  options: BindFormOptions,
  readControls: () => unknown,
): Cleanup {
  const { steps, onError = report } = options;
  let live = true;
  /** How far a native submission has got: waiting for the form's verdict, or being let through. */
  let native: Promise<unknown> | 'passing' | undefined;
  /** What the element would have posted when the submission began. */
  let atStart: FormData | undefined;

  const attribute = (button: Button, name: 'method' | 'action'): string | null =>
    button?.getAttribute(`form${name}`) ?? formElement.getAttribute(name);
  const isDialog = (method?: string | null): boolean => method?.toLowerCase() === 'dialog';

  /** The controls that show a field, also those that a component drives. */
  const fieldControls = (): ControlElement[] => controlsOf(formElement).filter(fieldOf);

  function submitterOf(button: Button): Submitter | undefined {
    const name = button && nameOf(button);
    // The button's value would replace what the user has entered in a control of that name.
    const isRival = (one: ControlElement): boolean => nameOf(one) === name && one.type !== 'hidden';
    return name && !fieldControls().some(isRival) ? { name, value: button.value } : undefined;
  }

  function formDataFor(submitter: Submitter | undefined): FormData {
    const data = new FormData(formElement);
    // Many pages disable their controls while the form is busy, and those are not posted.
    const disabled = controlsOf(formElement).filter((one) => one.matches(':disabled'));
    for (const name of disabled.map(nameOf)) {
      const values = atStart?.getAll(name) ?? [];
      if (values.length <= data.getAll(name).length) continue;
      data.delete(name);
      for (const value of values) data.append(name, value);
    }
    // jsdom sends no `formdata` event.
    postValues(data, form);
    if (submitter) data.append(submitter.name, submitter.value);
    return data;
  }

  async function submitNatively(button: Button): Promise<void> {
    const { status } = await form.submit({ submitter: submitterOf(button), provisional: true });
    // The browser ignores a request that is made while it still dispatches the first event.
    if (status === 'submitted') await new Promise((resolve) => setTimeout(resolve));
    native = 'passing';
    if (status === 'submitted' && live) {
      memberOf(formElement, 'requestSubmit').call(
        formElement,
        button?.form === formElement ? button : null,
      );
    }
    native = undefined;
  }

  async function submitByScript(button: Button): Promise<void> {
    atStart ??= new FormData(formElement);
    const { status } = await form.submit({ submitter: submitterOf(button) });
    if (status === 'submitted' && live && isDialog(attribute(button, 'method'))) {
      formElement.closest('dialog')?.close(button?.getAttribute('value') ?? undefined);
    }
  }

  async function advance(next: () => Promise<boolean>): Promise<void> {
    if (await next()) {
      // The step that has gone takes the focus with it.
      requestAnimationFrame(() => live && focusFirstControl(formElement, form));
    } else if (live && options.focusInvalid !== false) focusFirstError(formElement, form);
  }

  function skipValidation(event: SubmitEvent, button: Button): void {
    const { onUnvalidatedSubmit } = options;
    if (onUnvalidatedSubmit) {
      event.preventDefault();
      const submitter = submitterOf(button);
      const context = { submitter, formData: formDataFor(submitter) };
      new Promise((done) => done(onUnvalidatedSubmit(context))).catch(onError);
    } else if (attribute(button, 'method') === null && attribute(button, 'action') === null) {
      unlessCancelled(event, () => {
        event.preventDefault();
        onError(
          new Error(
            'A formnovalidate button would have reloaded the page with the values in its URL. Give bindForm an onUnvalidatedSubmit, or the form a method.',
          ),
        );
      });
    }
  }

  /** The browser reports a half-typed date or number as empty, which an optional field would take. */
  function isHalfTyped(control: ControlElement): boolean {
    if (!control.willValidate || !(control.validity as ValidityState | undefined)?.badInput) {
      return false;
    }
    // No message can show at a hidden field or on another step, so the button would seem dead.
    return !fieldOf(control)?.getSnapshot().hidden && !(steps && !control.getClientRects().length);
  }

  function submit(event: SubmitEvent): void {
    if (event.target !== formElement || native === 'passing') return;
    readControls();
    const button = event.submitter as Button;
    // A button that only closes its dialog sends nothing.
    if (isDialog(button?.getAttribute('formmethod'))) return;
    if (button?.formNoValidate) {
      skipValidation(event, button);
      return;
    }

    event.preventDefault();
    if (options.nativeSubmit) event.stopImmediatePropagation();
    const unreadable = fieldControls().find(isHalfTyped);
    if (unreadable) unreadable.reportValidity();
    else if (steps && !steps.getSnapshot().isLast) void advance(steps.next);
    else if (options.nativeSubmit) native ??= submitNatively(button);
    else void submitByScript(button);
  }

  const stopListening = listen(formElement, {
    submit,
    formdata: ({ target, formData }) => target === formElement && postValues(formData, form),
  });
  const { unsubscribe } = form.subscribe(({ status }) => {
    if (status === 'validating') atStart ??= new FormData(formElement);
    else if (status !== 'submitting') atStart = undefined;
  });
  const stopProviding = accessForm(form).provideFormData(formDataFor);
  return () => {
    live = false;
    stopListening();
    unsubscribe();
    stopProviding();
  };
}
