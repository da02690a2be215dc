import { autosave, autosaveMachine, createForm, createUndo } from '@keelform/core';
import { bindForm, errorSummary } from '@keelform/dom';
import { byId, devtools, inspector, render } from '../../shell/client/index.ts';
import { invoice } from './invoice.ts';
import { showFields, showItems, showSaving, showSummary } from './show.ts';

const element = byId<HTMLFormElement>('invoice');

async function save(signal: AbortSignal): Promise<Response> {
  const url = byId<HTMLInputElement>('fail').checked ? 'save?fail' : 'save';
  return fetch(url, { method: 'POST', body: new FormData(element), signal });
}

const form = createForm({
  ...invoice,
  initial: {
    email: 'harbour@example.com',
    items: [
      { name: 'Mooring line', price: 24.5, count: 2 },
      { name: 'Brass cleat', price: 12, count: 1 },
    ],
  },
  onSubmit: (_, { signal }) => save(signal),
});
showFields(form);
showItems(form);
bindForm(element, form);
showSummary(errorSummary(element, form));

const saver = autosave(form, {
  delay: 600,
  // This server takes the whole form. One that takes a patch would be sent the first argument.
  save: (_, { signal }) => save(signal),
  inspect: inspector('Autosave', autosaveMachine),
});
showSaving(saver, form);

const history = createUndo(form);
byId('undo').onclick = history.undo;
byId('redo').onclick = history.redo;
render(history, ({ canUndo, canRedo }) => {
  byId('undo').ariaDisabled = String(!canUndo);
  byId('redo').ariaDisabled = String(!canRedo);
});
devtools(form, { label: 'Form' });
