import { createForm, createTextField } from '@keelform/core';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { bindForm } from '../../dom/src/index.ts';
import { cardFormat } from '../../formats/src/index.ts';
import { fixture } from '../../../tests/support/browser/index.ts';
import { panel, show, texts } from './testing.ts';

const SECRET = 'hunter2-anchor';

/** Gives everything that the panel has held since now, as markup. */
function record() {
  let held = '';
  const observer = new MutationObserver(() => (held += panel()?.innerHTML));
  observer.observe(panel(), { subtree: true, childList: true, characterData: true });
  onTestFinished(() => observer.disconnect());
  return () => held;
}

test('masks a secret, and all that is below one, in values, messages and changes', async () => {
  const form = createForm({
    schema: v.pipe(
      v.object({
        name: v.string(),
        pin: v.string(),
        vault: v.record(v.string(), v.pipe(v.string(), v.email())),
      }),
      v.forward(
        v.check(
          () => false,
          ({ input }) => `Not with ${input.pin}`,
        ),
        ['name'],
      ),
    ),
    fields: { pin: { secret: true }, vault: { secret: true } },
  });
  show(form);
  const held = record();
  form.field('pin').input(SECRET);
  form.setValues({ vault: { 'hunter-key': 'hunter-value' } });
  await expect.poll(() => texts('.fields .line')).toEqual(['name""', 'pin•••', 'vault•••']);
  expect(texts('[data-path="name"] .error')).toEqual(['Not with •••']);
  expect(held()).not.toContain('hunter');
});

test('never shows a field that its input makes secret, though it is bound afterwards', async () => {
  const form = createForm({ schema: v.object({ pin: v.string() }), initial: { pin: SECRET } });
  show(form);
  const held = record();
  onTestFinished(bindForm(fixture('<form><input name="pin" type="password"></form>'), form));
  await expect.poll(() => texts('.fields .line')).toEqual(['pin•••']);
  expect(held()).not.toContain('hunter');
});

test.each([
  ['a form', (form) => form],
  ['its field', (form) => form.field('pin')],
])('takes back a value of %s that turns secret', async (_, choose) => {
  const form = createForm({ schema: v.object({ pin: v.string() }) });
  show(choose(form));
  form.field('pin').input(SECRET);
  await expect.poll(() => panel().innerHTML).toContain(SECRET);
  form.field('pin').markSecret();
  await expect.poll(() => panel().innerHTML).not.toContain(SECRET);
});

test('masks a card by its format, and a secret in a row that has moved', async () => {
  const form = createForm({
    schema: v.object({ number: v.string(), logins: v.array(v.object({ pin: v.string() })) }),
    fields: { number: { format: cardFormat() } },
    initial: { number: '4242424242424242', logins: [{ pin: SECRET }] },
  });
  form.field('logins.0.pin').markSecret();
  show(form);
  const held = record();
  form.list('logins').insert(0);
  await expect.poll(() => texts('[data-path="logins.1.pin"] .value')).toEqual(['•••']);
  expect(held()).not.toMatch(/hunter|4242/);
});

test('masks a password whose input is not in the page yet, by its name', async () => {
  const schema = v.object({ newPassword: v.string(), secretary: v.string() });
  show(createForm({ schema, initial: { newPassword: SECRET, secretary: 'Ada' } }));
  await expect.poll(() => texts('.fields .line')).toEqual(['newPassword•••', 'secretary"Ada"']);
});

test('names only the kind of an error that was thrown with a secret at hand', async () => {
  const form = createForm({
    schema: v.object({ pin: v.string() }),
    fields: { pin: { secret: true } },
    initial: { pin: SECRET },
    onSubmit: (output) => Promise.reject(new TypeError(btoa(output.pin))),
    onError() {},
  });
  show(form);
  await form.submit();
  await expect.poll(() => texts('dd')).toContain('TypeError: •••');
});

test("shows neither a secret field's text nor its length, even when asked to", async () => {
  show(createTextField({ secret: true, initial: SECRET }), { keys: ['value', 'length', 'valid'] });
  await expect.poll(() => texts('dd')).toEqual(['•••', '•••', 'true']);
});

test("does not open an object's field, whose members may be secret", async () => {
  const form = createForm({
    schema: v.object({ login: v.object({ pin: v.string() }) }),
    fields: { 'login.pin': { secret: true } },
    initial: { login: { pin: SECRET } },
  });
  show(form.field('login'), { keys: ['value'] });
  await expect.poll(() => texts('dd')).toHaveLength(1);
  expect(panel().innerHTML).not.toContain('hunter');
});
