import { coordinate, createTextField } from '@keelform/core';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { click, fixture, nextFrame, press, type } from '../../../../tests/support/browser/index.ts';
import { bindControl } from './bind-control.ts';
import { boundForm, unboundForm } from './testing.ts';

/** The least that a form-associated text control has: no name, form, type or focus of its own. */
const textControl = (associated = true, kind = 'text') =>
  class extends HTMLElement {
    static formAssociated = associated;
    input = Object.assign(document.createElement('input'), { type: kind });
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).append(this.input);
    }
    get value() {
      return this.input.value;
    }
    set value(text) {
      if (text !== this.value) this.input.value = text;
    }
    formResetCallback() {
      this.value = '';
    }
  };
customElements.define('bare-text', textControl());
customElements.define('bare-password', textControl(true, 'password'));
customElements.define('loose-text', textControl(false));

const schema = v.object({ name: v.pipe(v.string(), v.nonEmpty('Required')) });
const twoFrames = () => nextFrame().then(nextFrame);

test('keeps the limit and the caret in the input of a custom element', async () => {
  const { form, $ } = boundForm('<bare-text name="name"></bare-text>', {
    schema,
    fields: { name: { maxLength: 4 } },
    initial: { name: 'ad' },
  });
  await click($('bare-text').input);
  await press('Home', 'ArrowRight');
  await type('bcx');
  const { value, selectionStart } = $('bare-text').input;
  expect([form.getValues().name, value, selectionStart]).toEqual(['abcd', 'abcd', 3]);
});

test('shows the initial value after the element has reset itself', async () => {
  const { form, $ } = boundForm('<bare-text name="name"></bare-text><button type="reset">', {
    schema,
    initial: { name: 'Ada' },
  });
  await click($('bare-text').input);
  await type('x');
  await click($('button'));
  await expect.poll(() => $('bare-text').value).toBe('Ada');
  expect(form.getSnapshot().dirty).toBe(false);
});

test('gives the inner input the focus and the error', async () => {
  const { form, $ } = boundForm(
    '<bare-text name="name" aria-errormessage="why"></bare-text><p id="why"></p>',
    { schema },
  );
  await form.submit();
  const { input, shadowRoot } = $('bare-text');
  expect([shadowRoot.activeElement, input.getAttribute('aria-invalid')]).toEqual([input, 'true']);
  expect(input.ariaDescribedByElements).toEqual([$('#why')]);
  await type('x');
  expect(input.getAttributeNames()).toEqual(['type']);
});

test('takes what was typed before binding', () => {
  const { form, bind, $ } = unboundForm('<bare-text name="name"></bare-text>', { schema });
  $('bare-text').value = 'Ada';
  bind();
  expect(form.getValues()).toEqual({ name: 'Ada' });
});

test('binds an element once it is defined', async () => {
  const { form, $ } = boundForm('<late-text name="name"></late-text>', {
    schema,
    initial: { name: 'Ada' },
  });
  const [lone, field] = [fixture('<late-text></late-text>'), createTextField({ initial: 'Hedy' })];
  onTestFinished(bindControl(lone, field));
  customElements.define('late-text', textControl());
  await expect.poll(() => [$('late-text').input.value, lone.input.value]).toEqual(['Ada', 'Hedy']);
  await click($('late-text').input);
  await press('End');
  await type('m');
  expect(form.getValues()).toEqual({ name: 'Adam' });
});

test.each([
  '<bare-password name="name"></bare-password>',
  '<bare-text name="name" autocomplete="one-time-code"></bare-text>',
  '<loose-text name="name" type="password"></loose-text>',
  '<never-defined name="name" type="password"></never-defined>',
])('makes the field of %s secret', (html) => {
  const { form } = boundForm(html, { schema }, { onError: () => undefined });
  expect(form.field('name').secret).toBe(true);
});

test('says once that an element cannot be bound, and nothing of an icon', async () => {
  const onError = vi.fn();
  const { element, $ } = boundForm(
    '<an-icon name="name"></an-icon><loose-text name="name"></loose-text>',
    { schema },
    { onError },
  );
  await twoFrames();
  element.prepend($('loose-text'));
  await twoFrames();
  expect(onError).toHaveBeenCalledOnce();
  expect(onError.mock.calls[0][0].message).toMatch(/<loose-text name="name">.*coordinate/);
});

test.each(['bare-text', 'loose-text'])(
  'leaves a %s that the program has connected',
  async (tag) => {
    const onError = vi.fn();
    const { form, $ } = boundForm(`<${tag} name="name"></${tag}>`, { schema }, { onError });
    const element = $(tag);
    coordinate(form.field('name'), {
      read: () => element.value.toUpperCase(),
      write: (text) => (element.value = text.toLowerCase()),
      listen: (onEdit) => element.addEventListener('input', onEdit),
    });
    form.setValues({ name: 'AD' });
    await click(element.input);
    await press('End');
    await type('a');
    await twoFrames();
    expect(await form.submit()).toMatchObject({ output: { name: 'ADA' } });
    expect(element.value).toBe('ada');
    expect(onError).not.toHaveBeenCalled();
  },
);
