import type { FormErrors, PostedValues } from '@keelform/core';
import { BIO_LIMIT, ENDPOINT, MOST_LINKS, type SignupValues } from '../../shared/signup.ts';
// `html` escapes every value that is put into it.
import { html, raw, type Html } from '../../shell/server/index.ts';

type Values = PostedValues<SignupValues>;

export const welcome = (name: string): Html =>
  html`<p class="notice">Welcome aboard, ${name}. <a href="${ENDPOINT}">Start again</a></p>`;

/** The form with what was posted. The focus goes to the control named `focus`, or to the first error. */
export function signupForm(values: Values, errors: FormErrors = {}, focus?: string): Html {
  const { links = [] } = values;

  function field(name: string, label: string, control: (wiring: Html) => Html, hint?: Html): Html {
    const error = errors[name]?.[0];
    if (error) focus ??= name;
    const describedBy = [error && `${name}-error`, hint && `${name}-hint`]
      .filter(Boolean)
      .join(' ');
    const wiring = html`id="${name}" name="${name}" aria-errormessage="${name}-error"
    ${describedBy && html`aria-describedby="${describedBy}"`} ${error && raw('aria-invalid="true"')}
    ${focus === name && 'autofocus'}`;
    return html`<div class="field">
      <label for="${name}">${label}</label>
      ${control(wiring)} ${hint && html`<p class="hint" id="${name}-hint">${hint}</p>`}
      <p class="error" id="${name}-error" aria-live="polite">${error}</p>
    </div>`;
  }

  const row = ({ title, url }: (typeof links)[number], index: number | string): Html =>
    html`<li class="link">
      ${field(`links.${index}.title`, 'Title', (wiring) => html`<input ${wiring} value="${title}" />`)}
      ${field(`links.${index}.url`, 'Address', (wiring) => html`<input ${wiring} type="url" value="${url}" />`)}
      <button class="quiet danger" name="remove" value="${index}" formnovalidate>Remove</button>
    </li>`;
  const password = (wiring: Html): Html =>
    html`<input ${wiring} type="password" autocomplete="new-password" />`;
  // The parser drops a line break that comes first in a textarea, so one is there to be dropped.
  const bio = (wiring: Html): Html =>
    raw(`<textarea rows="3" ${wiring.markup}>\n${html`${values.bio}`.markup}</textarea>`);

  return html`<form
      class="stack"
      id="signup"
      method="post"
      action="${ENDPOINT}"
      novalidate
      data-posted="${JSON.stringify({ values, errors })}"
    >
      <!-- Enter presses a form's first button, which must not be a Remove. -->
      <button class="visually-hidden" tabindex="-1" aria-hidden="true"></button>
      ${field(
        'username',
        'Username',
        (wiring) =>
          html`<input
            ${wiring}
            value="${values.username}"
            autocomplete="username"
            autocapitalize="off"
            spellcheck="false"
          />`,
        html`Letters, digits and hyphens. “captain” is taken.`,
      )}
      ${field('bio', 'Biography', bio, html`Up to ${BIO_LIMIT} characters.`)}
      <fieldset class="stack">
        <legend>Links</legend>
        <ol class="stack links" id="links">
          ${links.map(row)}
        </ol>
        <p class="error" id="links-error" aria-live="polite">${errors.links?.[0]}</p>
        <div>
          <button
            id="add"
            name="add"
            formnovalidate
            ${links.length >= MOST_LINKS && 'disabled'}
            ${focus === 'add' && 'autofocus'}
          >
            Add a link
          </button>
        </div>
      </fieldset>
      <noscript
        ><p class="hint">Passwords are never sent back to you, so enter them last.</p></noscript
      >
      <div class="columns">
        ${field('password', 'Password', password, html`15 characters or more.`)}
        ${field('confirmation', 'Password again', password)}
      </div>
      <p class="notice danger" id="problem" role="alert">${errors['']?.[0]}</p>
      <div><button class="primary" id="send">Sign up</button></div>
      <p class="notice" id="outcome" role="status"></p>
    </form>
    <template id="row">${row({}, 'new')}</template>`;
}
