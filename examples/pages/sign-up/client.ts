import { createForm, formMachine, type FormErrors, type TextField } from '@keelform/core';
import { bindForm } from '@keelform/dom';
import {
  BIO_LIMIT,
  MOST_LINKS,
  sendSignup,
  signup,
  type SignupValues,
} from '../../shared/signup.ts';
import { byId, devtools, inspector, render } from '../../shell/client/index.ts';

const element = byId<HTMLFormElement>('signup');
// The form may have been posted, and sent back, before this script arrived.
const posted = JSON.parse(element.dataset.posted ?? '') as {
  values: Partial<SignupValues>;
  errors: FormErrors;
};

const form = createForm({
  ...signup,
  initial: posted.values,
  onSubmit: sendSignup,
  inspect: inspector('Form', formMachine),
});
form.setErrors(posted.errors);
// The binding says from here on which control an error describes.
for (const control of element.querySelectorAll('[aria-invalid]')) {
  const described = control.getAttribute('aria-describedby') ?? '';
  control.setAttribute('aria-describedby', described.replace(/^\S+ ?/, ''));
}
bindForm(element, form);

// A screen reader repeats a live region each time that it is written.
function say(target: Element | null, text = ''): void {
  if (target && target.textContent !== text) target.textContent = text;
}

function showErrors(field: TextField): void {
  const target = byId(`${field.path}-error`);
  render(field, ({ shownErrors }) => say(target, shownErrors[0]));
}

for (const name of ['username', 'bio', 'password', 'confirmation'] as const) {
  showErrors(form.field(name));
}
const nameHint = byId('username-hint').textContent;
render(form.field('username'), ({ checking, valid, dirty }) => {
  say(
    byId('username-hint'),
    checking ? 'Checking…' : valid && dirty ? 'That name is free.' : nameHint,
  );
});
render(form.field('bio'), ({ length }) =>
  say(byId('bio-hint'), `${length} of ${BIO_LIMIT} characters.`),
);

const links = form.list('links');
const rows = new Map<string, Element>();
const served = [...byId('links').children];
const NUMBERED = ['name', 'id', 'for', 'aria-errormessage'];

render(links, ({ keys }) => {
  for (const [key, row] of rows) if (!keys.includes(key) && rows.delete(key)) row.remove();
  keys.forEach((key, index) => {
    const known = rows.get(key);
    const row = known ?? served.shift() ?? newRow();
    // A row keeps its elements, and only their names change.
    for (const part of row.querySelectorAll('*')) {
      for (const name of NUMBERED) {
        const value = part.getAttribute(name);
        if (value) part.setAttribute(name, value.replace(/^links\.\w+/, `links.${index}`));
      }
    }
    if (known) return;
    rows.set(key, row);
    showErrors(form.field(`links.${index}.title`));
    showErrors(form.field(`links.${index}.url`));
    row.querySelector('button')?.addEventListener('click', (event) => {
      event.preventDefault();
      links.remove(links.getSnapshot().keys.indexOf(key));
      byId('add').focus();
    });
  });
  byId<HTMLButtonElement>('add').disabled = keys.length >= MOST_LINKS;
});

function newRow(): Element {
  byId('links').append(byId<HTMLTemplateElement>('row').content.cloneNode(true));
  return byId('links').lastElementChild as Element;
}

byId('add').addEventListener('click', (event) => {
  event.preventDefault();
  links.append();
  byId('links').lastElementChild?.querySelector('input')?.focus();
});

render(form, ({ status, errors, dirty }) => {
  const failure = 'The form could not be sent. What you entered is still here: try again.';
  const done = status === 'submitted' && !dirty;
  say(byId('links-error'), errors.links?.[0]);
  say(byId('problem'), status === 'failed' ? failure : errors['']?.[0]);
  say(byId('outcome'), done ? `Welcome aboard, ${form.getValues().username}.` : '');
  byId('send').ariaDisabled = String(status === 'validating' || status === 'submitting');
});
devtools(form, { label: 'Form' });
