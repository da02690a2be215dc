import { createForm, representable } from '@keelform/core';
import { expect, test } from 'vitest';
import {
  forbidWarnings,
  hasEnded,
  recorder,
  settle,
  show,
} from '../../../tests/conformance/harness.ts';
import { links } from '../../../tests/conformance/models.ts';
import { click, type } from '../../../tests/support/browser/index.ts';
import { adapter } from './adapter.svelte.ts';

forbidWarnings();

const durationOf = (animation) => animation.effect.getTiming().duration;

/** Svelte starts each transition with an animation of no length, so this waits for the real one. */
async function transitions() {
  const real = () => document.getAnimations().filter(durationOf);
  await expect.poll(real).not.toEqual([]);
  return real();
}

/**
 * Starts an outro and holds it half way. A reversal lasts as long as the outro has run, so after
 * a frame or two of outro it would end by itself.
 */
async function leave(page, changes) {
  await page.update(changes);
  for (const animation of await transitions()) {
    animation.pause();
    animation.currentTime = durationOf(animation) / 2;
  }
}

async function finishTransitions() {
  await transitions();
  while (document.getAnimations().length) {
    for (const animation of document.getAnimations()) animation.finish();
    await settle();
  }
}

async function screen(more) {
  const { log, take } = recorder();
  const owned = {};
  const expose = (objects) => void Object.assign(owned, objects);
  const props = { present: true, shown: true, child: true, log, expose, ...more };
  const page = await show(adapter, 'FadingScreen', props);
  await click(page.get('input'));
  await type('Ke');
  take();
  return { page, take, ...owned };
}

test('a screen is dismissed once, when its outro ends', async () => {
  const { page, take, form } = await screen();
  await leave(page, { present: false });
  expect([take(), hasEnded(form), page.get('input').value]).toEqual([[], false, 'Ke']);
  await finishTransitions();
  expect(take().filter((line) => /dismiss/.test(line))).toEqual([
    'child dismiss',
    'screen dismiss',
  ]);
  expect([hasEnded(form), page.get('input')]).toEqual([true, null]);
});

test('a reversed outro dismisses nothing, and the form goes on', async () => {
  const { page, take, form, view } = await screen();
  await leave(page, { present: false });
  form.setValues({ title: 'Kee' });
  await page.update({ present: true });
  await finishTransitions();
  expect([take(), view.signal.aborted, page.get('output').textContent]).toEqual([[], false, 'Kee']);
  page.get('input').focus();
  await type('l');
  await settle();
  expect([form.getValues().title, page.get('output').textContent]).toEqual(['Keel', 'Keel']);
});

test('a screen that was hidden during its outro is hidden once that is reversed', async () => {
  const { page, take } = await screen();
  await leave(page, { present: false });
  await page.update({ shown: false });
  await page.update({ present: true });
  expect(take()).toEqual(['child disappear', 'screen disappear']);
});

test('a screen can disappear as its outro starts, and appear as that is reversed', async () => {
  const { page, take, view } = await screen({
    onoutrostart: () => view.disappear(),
    onintrostart: () => view.appear(),
  });
  await leave(page, { present: false });
  await expect.poll(take).toEqual(['child disappear', 'screen disappear']);
  await page.update({ present: true });
  await expect.poll(take).toEqual(['screen appear', 'child appear']);
});

test('a screen whose parent goes in the middle of its outro is dismissed once', async () => {
  const { page, take } = await screen();
  await leave(page, { present: false });
  await page.unmount();
  expect(take().filter((line) => /dismiss/.test(line))).toEqual([
    'child dismiss',
    'screen dismiss',
  ]);
});

test.each([
  ['name', 0],
  ['name', 2],
  ['control', 0],
  ['control', 2],
])('a row bound by %s keeps its own text through its outro (row %i)', async (by, index) => {
  const titles = ['aa', 'bb', 'cc'];
  const form = createForm({ ...links, initial: { links: titles.map((title) => ({ title })) } });
  const page = await show(adapter, 'FadingRows', { form, by });
  const texts = () => page.all('input').map(({ value }) => value);
  form.list('links').remove(index);
  await settle();
  expect(texts()).toEqual(titles);
  expect([...new FormData(page.get('form'))]).toHaveLength(by === 'control' ? 2 : 3);

  const rest = titles.toSpliced(index, 1);
  page.all('input')[1].focus();
  await type('!');
  await finishTransitions();
  const edited = rest.map((title) => (title === 'bb' ? 'bb!' : title));
  expect(texts()).toEqual(edited);
  expect(form.getValues().links.map(({ title }) => title)).toEqual(edited);
});

test('a widget and its content rest through an outro, and go on if it is reversed', async () => {
  const { log, take } = recorder();
  const of = representable({
    make({ container, host }) {
      log('make');
      host(container.appendChild(document.createElement('mark')));
    },
    dismantle: () => log('dismantle'),
  });
  const page = await show(adapter, 'FadingWidget', { of, berth: { name: 'North' } });
  // Content that went on updating would now read the name of nothing.
  await leave(page, { berth: undefined });
  expect(page.get('mark').textContent).toBe('North');
  await page.update({ berth: { name: 'South' } });
  await finishTransitions();
  expect([page.get('mark').textContent, take()]).toEqual(['South', ['make']]);
  await leave(page, { berth: undefined });
  await finishTransitions();
  expect([page.get('mark'), take()]).toEqual([null, ['dismantle']]);
});
