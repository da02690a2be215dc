import { createTextField, mount, widgetMachine } from '@keelform/core';
import { bindInput } from '@keelform/dom';
import { editor } from '../../shared/editor.ts';
import { byId, devtools, inspector, log, render } from '../../shell/client/index.ts';

const LIMIT = 120;
const biography = createTextField({ initial: 'Builds wooden boats.', maxLength: LIMIT });

const biographyEditor = editor
  .field(biography)
  .label('Biography in CodeMirror')
  .onEdit((text) => log(byId('log'), JSON.stringify(text)));

const mounted = mount(biographyEditor, byId('editor'), {
  inspect: inspector('Editor', widgetMachine),
});
bindInput(byId<HTMLTextAreaElement>('plain'), biography);

const locked = byId<HTMLInputElement>('locked');
locked.onchange = () => mounted.update(biographyEditor.readOnly(locked.checked));

// The editor shows these writes, and reports no edit for them.
byId('write').onclick = () => biography.set('Builds wooden boats, and sails them on Sundays.');
byId('reset').onclick = () => biography.reset();

render(biography, ({ length, remaining }) => {
  byId('count').textContent = `${length} of ${LIMIT}`;
  byId('count').toggleAttribute('data-full', remaining <= 0);
});
devtools(biography, {
  label: 'Biography',
  keys: ['remaining', 'overflowed', 'focused', 'composing', 'dirty'],
});
