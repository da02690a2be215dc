import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { click, press, type } from '../../../../tests/support/browser/index.ts';
import { errorSummary } from './error-summary.ts';
import { boundForm } from './testing.ts';

const filled = v.pipe(v.string(), v.nonEmpty('Required'));

function summarised() {
  const page = boundForm(
    `<label>Name <input name="name"></label>
     <fieldset><legend>Plan</legend><label><input type="radio" name="plan" value="a">A</label></fieldset>
     <fieldset><legend>Links</legend><input name="links.0" aria-label="Link"></fieldset>`,
    {
      schema: v.object({
        unseen: filled,
        links: v.pipe(v.array(v.string()), v.minLength(2, 'Add another')),
        plan: filled,
        name: filled,
      }),
      initial: { links: ['a'] },
    },
  );
  const [summary, heard] = [errorSummary(page.element, page.form), vi.fn()];
  onTestFinished(summary.subscribe(heard).unsubscribe);
  const lines = () => summary.getSnapshot().map(({ label, message }) => `${label}: ${message}`);
  return { ...page, summary, heard, lines };
}

test('lists the shown errors in the order of the page, under their labels', async () => {
  const { form, lines } = summarised();
  expect(lines()).toEqual([]);
  await form.submit();
  form.setErrors({ '': ['Try later'] });
  expect(lines()).toEqual([
    ': Try later',
    'Name: Required',
    'Plan: Required',
    'Links: Add another',
    'unseen: Required',
  ]);
});

test('tells of an error when it comes to be shown and when it goes, and of nothing else', async () => {
  const { $, heard, summary } = summarised();
  await click($('[name=name]'));
  await press('Tab');
  expect(heard.mock.calls).toMatchObject([[[{ path: 'name' }]]]);
  expect(summary.getSnapshot()).toBe(heard.mock.lastCall[0]);
  $('[name=name]').focus();
  heard.mockClear();
  await type('Ada');
  expect(heard.mock.calls).toMatchObject([[[{ path: 'plan' }]]]);
});

test('an item focuses its control, or the first in its list', async () => {
  const { form, summary } = summarised();
  await form.submit();
  expect(summary.getSnapshot().map(({ focus }) => focus() && document.activeElement.name)).toEqual([
    'name',
    'plan',
    'links.0',
    false,
  ]);
});

test('a shown error follows its row past another with the same error, which is not shown', () => {
  const { form, element } = boundForm('<input name="links.0"><input name="links.1">', {
    schema: v.object({ links: v.array(filled) }),
    initial: { links: ['', ''] },
  });
  form.field('links.0').blur();
  const heard = vi.fn();
  onTestFinished(errorSummary(element, form).subscribe(heard).unsubscribe);
  form.list('links').move(0, 1);
  expect(heard.mock.lastCall?.[0]).toMatchObject([{ path: 'links.1' }]);
});
