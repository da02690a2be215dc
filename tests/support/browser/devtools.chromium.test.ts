import { expect, test } from 'vitest';
import { dropText, fixture, ime, mouseDown, touchscreen } from './index.ts';

function record(element, names, describe) {
  const seen = [];
  for (const name of names) element.addEventListener(name, (event) => seen.push(describe(event)));
  return seen;
}

const pad = '<div style="position: fixed; inset: 0; touch-action: none"></div>';

test('composes, commits and cancels', async () => {
  const input = fixture('<input>');
  const seen = record(input, ['compositionend', 'keydown'], (event) => event.data ?? event.keyCode);
  input.focus();
  await ime.compose('ni');
  expect(input.value).toBe('ni');
  await ime.key('Enter');
  await ime.commit('你');
  await ime.compose('h');
  await ime.cancel();
  expect(input.value).toBe('你');
  expect(seen).toEqual([229, '你', '']);
});

test('follows two fingers apart, and cancels the one left', async () => {
  const seen = record(
    fixture(pad),
    ['touchstart', 'touchmove', 'touchend', 'touchcancel'],
    ({ type, changedTouches: [touch] }) => `${type} ${touch.identifier} ${touch.clientY}`,
  );
  const screen = touchscreen();
  const first = await screen.down({ x: 100, y: 100 });
  const second = await screen.down({ x: 200, y: 50 });
  await first.moveBy(0, 80, 1);
  await second.up();
  await screen.cancel();
  expect(seen).toEqual([
    'touchstart 0 100',
    'touchstart 1 50',
    'touchmove 0 180',
    'touchend 1 50',
    'touchcancel 0 180',
  ]);
});

test('drags with the mouse', async () => {
  const seen = record(fixture(pad), ['pointerdown', 'pointerup'], (event) => event.clientY);
  const mouse = await mouseDown({ x: 100, y: 100 });
  await mouse.moveBy(0, 60);
  await mouse.up();
  expect(seen).toEqual([100, 160]);
});

test('drops text into a field', async () => {
  const input = fixture('<input>');
  const seen = record(input, ['input'], (event) => event.inputType);
  await dropText(input, 'mast');
  expect(input.value).toBe('mast');
  expect(seen).toEqual(['insertFromDrop']);
});
