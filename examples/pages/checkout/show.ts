import { draftMachine, formMachine, stepsMachine } from '@keelform/core';
import type { AnyForm, Draft, Steps, ViewGuard } from '@keelform/core';
import { byId, inspector, render } from '../../shell/client/index.ts';

export const charts = {
  steps: inspector('Steps', stepsMachine),
  draft: inspector('Draft', draftMachine),
  form: inspector('Form', formMachine),
};

export function showSteps(element: HTMLFormElement, steps: Steps): void {
  const parts = [...element.querySelectorAll<HTMLElement>('[data-step]')];
  let shown: string | undefined;
  render(steps, ({ current, index, count, isFirst, isLast }) => {
    byId('progress').textContent = `Step ${index + 1} of ${count}`;
    byId('previous').hidden = isFirst;
    byId('forward').textContent = isLast ? 'Place order' : 'Continue';
    for (const part of parts) part.hidden = part.dataset.step !== current;

    const part = parts.find(({ hidden }) => !hidden);
    if (shown !== current) part?.querySelector('h2')?.focus();
    shown = current;
  });
}

export function showErrors(element: HTMLFormElement, form: AnyForm): void {
  for (const message of element.querySelectorAll<HTMLElement>('[data-error]')) {
    render(form.field(message.dataset.error as string), ({ shownErrors }) => {
      message.textContent = shownErrors[0] ?? '';
    });
  }
}

export function showDraft(draft: Draft): void {
  render(draft, ({ status, savedAt }) => {
    byId('draft').textContent =
      status === 'failed'
        ? 'The draft could not be saved'
        : savedAt
          ? `Draft saved at ${new Date(savedAt).toLocaleTimeString()}`
          : 'No draft';
  });
}

export const askToLeave: ViewGuard = ({ signal }) => {
  const dialog = byId<HTMLDialogElement>('leave');
  dialog.returnValue = '';
  dialog.showModal();
  signal.addEventListener('abort', () => dialog.close());
  return new Promise((resolve) => {
    dialog.onclose = () => resolve(dialog.returnValue === 'leave');
  });
};
