import '@awesome.me/webawesome/dist/components/checkbox/checkbox.js';
import { registerIconLibrary } from '@awesome.me/webawesome/dist/components/icon/library.js';
import '@awesome.me/webawesome/dist/components/input/input.js';
import '@awesome.me/webawesome/dist/components/number-input/number-input.js';
import '@awesome.me/webawesome/dist/components/radio-group/radio-group.js';
import '@awesome.me/webawesome/dist/components/select/select.js';
import '@awesome.me/webawesome/dist/components/switch/switch.js';
import '@awesome.me/webawesome/dist/components/textarea/textarea.js';
import '@awesome.me/webawesome/dist/styles/themes/default.css';
import { persistDraft } from '@keelform/core';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { boundForm } from '../../../packages/dom/src/form/testing.ts';
import { settle } from '../../conformance/harness.ts';
import { click, press, type } from '../../support/browser/index.ts';
import { checkLibrary, deepAll, pick } from '../table.ts';
import { isoDay, markup, options } from './mount.ts';

// The default library would fetch its icons from a CDN.
registerIconLibrary('default', { resolver: () => 'data:image/svg+xml,<svg/>' });

const inner = (target) => target.shadowRoot.querySelector('input, textarea');
const text = { shown: (target) => inner(target).value };
const toggle = { shown: (target) => inner(target).checked };
const choices = options(({ id, label }) => `<wa-option value="${id}">${label}</wa-option>`);
const radios = options(({ id, label }) => `<wa-radio value="${id}">${label}</wa-radio>`);

checkLibrary('Web Awesome', {
  text: markup('<wa-input name="value"></wa-input>', text),
  textarea: markup('<wa-textarea name="value"></wa-textarea>', { ...text, kind: 'text' }),
  number: markup('<wa-number-input name="value"></wa-number-input>', text),
  date: markup('<wa-input name="value" type="date"></wa-input>', {
    ...text,
    display: isoDay,
    async enter(target) {
      target.focus();
      await type('0120');
    },
  }),
  checkbox: markup('<wa-checkbox name="value">Agreed</wa-checkbox>', toggle),
  switch: markup('<wa-switch name="value">Agreed</wa-switch>', { ...toggle, kind: 'checkbox' }),
  select: markup(`<wa-select name="value">${choices}</wa-select>`, {
    ...text,
    async enter(target) {
      await click(target);
      await pick('Norway', 'wa-option');
    },
  }),
  multiple: markup(`<wa-select name="value" multiple>${choices}</wa-select>`, {
    shown: (target) =>
      deepAll(target.shadowRoot, 'wa-tag')
        .map((tag) => tag.textContent.trim())
        .join(', '),
    async enter(target) {
      await click(target);
      await pick('Norway', 'wa-option');
      await press('Escape');
    },
  }),
});

test('the reset button returns each control to its initial value', async () => {
  const initial = { name: 'Ada', country: 'US', home: 'JP', news: true };
  const { element, form, $ } = boundForm(
    `<wa-input name="name"></wa-input><wa-select name="country">${choices}</wa-select>
     <wa-radio-group name="home">${radios}</wa-radio-group>
     <wa-checkbox name="news">News</wa-checkbox><button type="reset">Reset</button>`,
    {
      schema: v.object({
        name: v.string(),
        country: v.string(),
        home: v.string(),
        news: v.boolean(),
      }),
      initial,
    },
  );
  await settle();
  await pick('Norway', 'wa-radio');
  await click($('wa-checkbox'));
  await expect.poll(form.getValues).toMatchObject({ home: 'NO', news: false });
  await click($('button'));
  await expect
    .poll(() => Object.fromEntries(new FormData(element)))
    .toEqual({ ...initial, news: 'on' });
  await settle();
  expect(form.getValues()).toEqual(initial);
});

test('a limit holds, and a password stays out of the draft', async () => {
  const { form, $ } = boundForm(
    '<wa-input name="name"></wa-input><wa-input name="word" type="password"></wa-input>',
    {
      schema: v.object({ name: v.string(), word: v.string() }),
      fields: { name: { maxLength: 3 } },
    },
  );
  const stored = new Map();
  const storage = {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, value) => void stored.set(key, value),
    removeItem: (key) => void stored.delete(key),
  };
  onTestFinished(persistDraft(form, { key: 'draft', storage, delay: 0 }).dispose);
  await settle();
  await click($('[name=word]'));
  await type('hunter2');
  await click($('[name=name]'));
  await type('Adam');
  await expect.poll(() => [...stored.values()].join()).toContain('Ada');
  expect([...stored.values()].join()).not.toContain('hunter');
  expect(form.getValues()).toEqual({ name: 'Ada', word: 'hunter2' });
  expect(inner($('[name=name]')).value).toBe('Ada');
});
