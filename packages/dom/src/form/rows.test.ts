import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { click, nextFrame, press, type } from '../../../../tests/support/browser/index.ts';
import { boundForm } from './testing.ts';

const schema = v.object({ links: v.array(v.object({ title: v.string(), kind: v.string() })) });
const initial = {
  links: ['a', 'b', 'c'].map((title) => ({ title, kind: title === 'b' ? 'y' : 'x' })),
};
const row = (index) => `<p><input name="links.${index}.title">
  <input type="radio" name="links.${index}.kind" value="x">
  <input type="radio" name="links.${index}.kind" value="y"></p>`;
const frames = () => nextFrame().then(nextFrame);

function page() {
  const { element, form, $ } = boundForm([0, 1, 2].map(row).join(''), { schema, initial });
  const rows = () => [...element.children];
  return {
    element,
    form,
    $,
    rows,
    list: form.list('links'),
    shown: () => rows().map((p) => p.firstChild.value + (p.querySelector(':checked')?.value ?? '')),
    renumber() {
      rows().forEach((p, index) => {
        for (const input of p.children) input.name = input.name.replace(/\d+/, index);
      });
    },
  };
}

describe.each([
  ['remove', (list) => list.remove(0), ([a]) => a.remove(), ['b12y', 'cx']],
  ['swap', (list) => list.swap(0, 1), ([a, b]) => b.after(a), ['b12y', 'ax', 'cx']],
  [
    'insert',
    (list) => list.insert(0, { title: 'n', kind: 'y' }),
    ([a]) => a.insertAdjacentHTML('beforebegin', row(0)),
    ['ny', 'ax', 'b12y', 'cx'],
  ],
])('%s', (_, inModel, inPage, expected) => {
  test.each(['together', 'in the model first', 'in the page first'])(
    'keeps the focus, text and caret with the row when it happens %s',
    async (order) => {
      const { form, list, rows, renumber, shown, $ } = page();
      const input = $('[name="links.1.title"]');
      const field = form.field('links.1.title');
      await click(input);
      await press('End');
      await type('2');
      await press('ArrowLeft');
      const steps = [() => inModel(list), () => (inPage(rows()), renumber())];
      if (order === 'in the page first') steps.reverse();
      steps[0]();
      if (order !== 'together') await frames();
      await type('1');
      steps[1]();
      await frames();
      expect(shown()).toEqual(expected);
      expect(form.getValues().links.map(({ title, kind }) => title + kind)).toEqual(expected);
      expect([document.activeElement, input.selectionStart]).toEqual([input, 2]);
      expect(field.getSnapshot()).toMatchObject({ focused: true, touched: false });
    },
  );
});

test('gives the focus back to a row that the page has moved', async () => {
  const { form, list, rows, renumber, $ } = page();
  await click($('input'));
  await press('End');
  list.move(0, 2);
  rows()[2].after(rows()[0]);
  renumber();
  await frames();
  await type('!');
  expect(form.getValues().links[2].title).toBe('a!');
});

test('follows the names when the page keeps its elements in place', async () => {
  const { list, rows, shown } = page();
  list.remove(0);
  rows()[2].remove();
  await frames();
  expect(shown()).toEqual(['by', 'cx']);
  list.swap(0, 1);
  await frames();
  expect(shown()).toEqual(['cx', 'by']);
});

test('follows its name once the user has left a control that the page never renamed', async () => {
  const { list, shown, $ } = page();
  $('input').focus();
  list.swap(0, 1);
  await frames();
  $('input').blur();
  await frames();
  expect(shown()).toEqual(['by', 'ax', 'cx']);
});

test('goes to the next row when one focused control shows the rows in turn', async () => {
  const { form, $ } = boundForm('<input name="links.0.title">', { schema, initial });
  await click($('input'));
  for (const index of [1, 0, 2]) {
    $('input').name = `links.${index}.title`;
    await frames();
    expect($('input').value).toBe(initial.links[index].title);
  }
  expect(form.getSnapshot().dirty).toBe(false);
});

test('leaves the text in a removed row that stays for a transition', async () => {
  const { list, rows } = page();
  const [a, b, c] = rows().map((p) => p.firstChild);
  list.remove(0);
  [b.name, c.name] = [a.name, b.name];
  await frames();
  expect([a.value, b.value, c.value]).toEqual(['a', 'b', 'c']);
});

test('keeps what was typed into a row that the model gets later', async () => {
  const { element, form, list, $ } = page();
  element.insertAdjacentHTML('beforeend', row(3));
  await click($('[name="links.3.title"]'));
  await type('d');
  list.append();
  await frames();
  expect(form.getValues().links[3].title).toBe('d');
});

test('a row that the reset button brings back shows its values, and they are sent', async () => {
  const initial = { rows: [{ title: 'Keel', done: true }] };
  const { form, $ } = boundForm('<p></p><button type="reset">Reset</button>', {
    schema: v.object({ rows: v.array(v.object({ title: v.string(), done: v.boolean() })) }),
    initial,
  });
  form.list('rows').remove(0);
  // As a framework does: after the form has been reset, and before the browser resets the controls.
  const row = '<input name="rows.0.title"><input name="rows.0.done" type="checkbox">';
  form.list('rows').subscribe(() => queueMicrotask(() => ($('form p').innerHTML = row)));
  await click($('button'));
  await nextFrame();
  expect([$('input').value, $('[type=checkbox]').checked]).toEqual(['Keel', true]);
  expect(await form.submit()).toMatchObject({ output: initial });
});
