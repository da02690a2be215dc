import { createForm, createSteps, persistDraft, type View } from '@keelform/core';
import { bindForm, guardUnsaved } from '@keelform/dom';
import { byId } from '../../shell/client/index.ts';
import { order } from './order.ts';
import { askToLeave, charts, showDraft, showErrors, showSteps } from './show.ts';

/** Runs the checkout in `element` until `view` is dismissed. */
export function checkout(element: HTMLFormElement, view: View): void {
  const form = createForm({
    ...order,
    view,
    inspect: charts.form,
    async onSubmit(_, { signal }) {
      // The demo takes no real order, so it sends none of the values.
      const response = await fetch('order', { method: 'POST', signal });
      if (!response.ok) throw new Error('The order did not go through.');
    },
  });

  const steps = createSteps(
    form,
    [
      { id: 'contact', fields: ['email', 'password', 'collect'] },
      { id: 'delivery', fields: ['delivery'], when: (values) => !values.collect },
      { id: 'payment', fields: ['card'] },
    ],
    { inspect: charts.steps },
  );

  // Binding makes the password and the card secret, by their type and their autocomplete.
  bindForm(element, form, { steps });
  const draft = persistDraft(form, {
    key: 'checkout',
    storage: 'local',
    maxAge: 7 * 24 * 60 * 60 * 1000,
    inspect: charts.draft,
  });
  guardUnsaved(form, view, askToLeave);

  byId('previous').onclick = steps.back;
  byId('clear').onclick = () => form.reset();

  const failure = byId('failure');
  form.subscribe(({ status }) => {
    failure.hidden = status !== 'failed';
    if (status === 'submitted') view.dismiss('ordered');
  });
  showSteps(element, steps);
  showErrors(element, form);
  showDraft(draft);
}
