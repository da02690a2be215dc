import { createRefresh } from '@keelform/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import {
  fixture,
  mouseDown,
  nextFrame,
  press,
  touchscreen,
} from '../../../../tests/support/browser/index.ts';
import { bindPullToRefresh } from './index.ts';

const top = { x: 150, y: 60 };
const tall = '<div style="height: 1500px"></div>';
const panel = (css = '') =>
  `<div id="inner" style="height: 200px; overflow: auto; ${css}"><div style="height: 900px; flex: none"></div></div>`;
const byId = (id) => document.getElementById(id);

/** Binds a refresh whose runs never end by themselves. */
function bind(target, options) {
  const runs = [];
  const refresh = createRefresh({ onRefresh: () => new Promise((end) => runs.push(end)) });
  const phases = new Set();
  refresh.subscribe(({ phase }) => phases.add(phase));
  const unbind = bindPullToRefresh(target, refresh, options);
  onTestFinished(refresh.dispose);
  return { refresh, runs, phases, unbind, now: () => refresh.getSnapshot() };
}

function list(content = '', options) {
  const scroller = fixture(
    `<div style="width: 400px; height: 400px; overflow: auto">${content}${tall}</div>`,
  );
  return { scroller, ...bind(scroller, options) };
}

const finger = (at) => touchscreen().down(at);
async function drag(down, at, ...moves) {
  const pointer = await down(at);
  for (const [x, y] of moves) await pointer.moveBy(x, y);
  // Coming to rest first keeps a fling from running on into the next gesture.
  await new Promise((resolve) => setTimeout(resolve, 120));
  await pointer.up();
}

describe.each([
  ['a finger', finger],
  ['the mouse', mouseDown],
])('%s', (_, down) => {
  test('pulls, arms and refreshes once', async () => {
    const { scroller, runs, now } = list();
    const pointer = await down(top);
    await pointer.moveBy(0, 32);
    expect(now()).toMatchObject({ phase: 'pulling', distance: expect.closeTo(32, 0) });
    await pointer.moveBy(40, 100);
    expect([scroller.dataset.refresh, runs.length]).toEqual(['armed', 0]);
    await pointer.up();
    expect([scroller.dataset.refresh, runs.length]).toEqual(['refreshing', 1]);
  });

  test('does not refresh after going back under the threshold', async () => {
    const { phases, now } = list();
    await drag(down, top, [0, 120], [0, -90]);
    expect([...phases, now().phase]).toEqual(['pulling', 'armed', 'idle', 'idle']);
  });

  test('does not pull in a mostly horizontal swipe, even if it turns down', async () => {
    const { phases } = list();
    await drag(down, top, [150, 90], [0, 200]);
    expect(phases.size).toBe(0);
  });

  test('pulls only from the top', async () => {
    const { scroller, phases } = list();
    scroller.scrollTop = 40;
    await drag(down, top, [0, 250]);
    expect(phases.size).toBe(0);
  });

  test('still clicks with a shaky tap, but not at the end of a pull', async () => {
    const { runs } = list('<a id="row" href="#row" style="display: block; height: 300px">Row</a>');
    const onClick = (byId('row').onclick = vi.fn(() => false));
    await drag(down, top, [0, 120]);
    expect([runs.length, onClick.mock.calls.length]).toEqual([1, 0]);
    await drag(down, top, [1, 2]);
    await expect.poll(() => onClick.mock.calls.length).toBe(1);
  });

  test('goes on when a render removes the row under it', async () => {
    const { runs } = list('<div id="row" style="height: 300px"></div>');
    const pointer = await down(top);
    await pointer.moveBy(0, 30);
    byId('row').remove();
    await pointer.moveBy(0, 90);
    await pointer.up();
    expect(runs).toHaveLength(1);
  });

  test('starts no second refresh with a drag that began during the first', async () => {
    const { refresh, runs, now } = list();
    refresh.trigger();
    const pointer = await down(top);
    await pointer.moveBy(0, 100);
    runs[0]();
    await pointer.moveBy(0, 100);
    await pointer.up();
    expect([now().phase, runs.length]).toEqual(['idle', 1]);
  });

  test.each(['cancel', 'unbind'])('lets go of a pull for good on %s', async (end) => {
    const { refresh, unbind, runs, now } = list();
    const pointer = await down(top);
    await pointer.moveBy(0, 100);
    ({ cancel: refresh.cancel, unbind })[end]();
    await pointer.moveBy(0, 50);
    await pointer.up();
    expect([now().phase, runs.length]).toEqual(['idle', 0]);
  });

  test('refreshes only the inner of two bound scrollers', async () => {
    const outer = list(panel());
    const inner = bind(byId('inner'));
    await drag(down, top, [0, 120]);
    expect([inner.runs.length, outer.phases.size]).toEqual([1, 0]);
  });

  test('pulls the page, but only from its top', async () => {
    fixture(tall);
    const { runs } = bind(window);
    scrollTo(0, 30);
    await drag(down, top, [0, 200]);
    expect(runs).toHaveLength(0);
    scrollTo(0, 0);
    await drag(down, top, [0, 200]);
    expect(runs).toHaveLength(1);
  });

  test.each([
    ['a widget with its own gestures', '<div style="height: 200px; touch-action: none"></div>'],
    ['a panel that keeps its overscroll', panel('overscroll-behavior: contain')],
    ['a reversed column', panel('display: flex; flex-direction: column-reverse')],
    ['a dialog', '<dialog open style="margin: 0; width: 300px; height: 200px"></dialog>'],
  ])('leaves %s alone', async (_, content) => {
    const { phases } = list(content);
    await drag(down, top, [0, 120]);
    expect(phases.size).toBe(0);
  });
});

describe('touch', () => {
  test('scrolls as usual, and cancels only the moves of a pull', async () => {
    const { scroller, phases } = list();
    const cancelled = new Set();
    scroller.parentElement.addEventListener('touchmove', (move) =>
      cancelled.add(move.defaultPrevented),
    );
    await drag(finger, { x: 150, y: 300 }, [0, -150]);
    expect(scroller.scrollTop).toBeGreaterThan(100);
    expect([phases.size, ...cancelled]).toEqual([0, false]);
    scroller.scrollTop = 0;
    cancelled.clear();
    await drag(finger, top, [0, 150]);
    expect([...cancelled]).toEqual([true]);
  });

  test('scrolls when a pull goes back above its start', async () => {
    const { scroller, runs } = list();
    await drag(finger, { x: 150, y: 250 }, [0, 100], [0, -300]);
    expect(scroller.scrollTop).toBeGreaterThan(50);
    expect(runs).toHaveLength(0);
  });

  test('scrolls an inner panel back up with no pull, and pulls once it is at its top', async () => {
    const { phases, runs } = list(panel());
    byId('inner').scrollTop = 60;
    await drag(finger, top, [0, 250]);
    expect([byId('inner').scrollTop, phases.size]).toEqual([0, 0]);
    await drag(finger, top, [0, 250]);
    expect(runs).toHaveLength(1);
  });

  test('follows the first finger when a second lands, moves and lifts', async () => {
    const { runs, now } = list();
    const screen = touchscreen();
    const first = await screen.down(top);
    await first.moveBy(0, 40);
    const second = await screen.down({ x: 300, y: 100 });
    await second.moveBy(0, 200);
    await second.up();
    expect(now()).toMatchObject({ phase: 'pulling', distance: expect.closeTo(40, 0) });
    await first.moveBy(0, 60);
    await first.up();
    expect(runs).toHaveLength(1);
  });

  test('lets go with the first finger, although the second stays', async () => {
    const { runs } = list();
    const screen = touchscreen();
    const first = await screen.down(top);
    await screen.down({ x: 300, y: 100 });
    await first.moveBy(0, 100);
    await first.up();
    expect(runs).toHaveLength(1);
  });

  test('does not refresh on touchcancel past the threshold', async () => {
    const { runs, now } = list();
    const screen = touchscreen();
    await (await screen.down(top)).moveBy(0, 150);
    expect(now().phase).toBe('armed');
    await screen.cancel();
    expect([now().phase, runs.length]).toEqual(['idle', 0]);
  });

  test('leaves a drag to content that cancels it', async () => {
    const { phases } = list('<div id="handle" style="height: 200px"></div>');
    byId('handle').addEventListener('touchmove', (move) => move.preventDefault());
    await drag(finger, top, [0, 120]);
    expect(phases.size).toBe(0);
  });

  test('lets the page scroll through a short list, and back while its top is out of sight', async () => {
    const scroller = fixture(`<div style="height: 500px; overflow: auto"></div>${tall}`);
    const { phases } = bind(scroller);
    onTestFinished(() => scrollTo(0, 0));
    await drag(finger, { x: 150, y: 400 }, [0, -200]);
    expect(scrollY).toBeGreaterThan(150);
    await drag(finger, top, [0, 150]);
    expect(scrollY).toBeLessThan(100);
    expect(phases.size).toBe(0);
  });
});

describe('mouse', () => {
  const text = `<p style="margin: 0">${'Words to select. '.repeat(80)}</p>`;

  test('selects nothing in a pull, and selects as usual afterwards', async () => {
    const { runs } = list(text);
    await drag(mouseDown, top, [0, 120]);
    expect([runs.length, getSelection().toString()]).toEqual([1, '']);
    await drag(mouseDown, top, [150, 0]);
    expect(getSelection().toString()).toContain('select');
  });

  test.each([
    ['when it is turned off', text, { mouse: false }],
    ['in a text area', '<textarea style="width: 300px; height: 300px"></textarea>', {}],
  ])('does not pull %s', async (_, content, options) => {
    const { phases } = list(content, options);
    await drag(mouseDown, top, [0, 120]);
    expect(phases.size).toBe(0);
  });

  test.each([
    ['a draggable row', '<div draggable="true" style="height: 300px">Row</div>', 0, [0, 60]],
    ['a link sideways', '<a href="#a" style="display: block; height: 300px">A</a>', 0, [15, 0]],
    [
      'a link below the top',
      '<a href="#a" style="display: block; height: 300px">A</a>',
      9,
      [0, 60],
    ],
  ])('lets the browser drag %s', async (_, content, scrollTop, move) => {
    const { scroller, phases } = list(content);
    scroller.scrollTop = scrollTop;
    const cancelled = [];
    // Cancelled last of all, so that no real drag is left open.
    scroller.ondragstart = (start) => (cancelled.push(start.defaultPrevented), false);
    const mouse = await mouseDown(top);
    await mouse.moveBy(...move);
    expect([cancelled, phases.size]).toEqual([[false], 0]);
  });

  test('drops the pull on Escape, with no click', async () => {
    const { scroller, runs, now } = list();
    scroller.onclick = vi.fn();
    const mouse = await mouseDown(top);
    await mouse.moveBy(0, 120);
    await press('Escape');
    await mouse.up();
    expect([now().phase, runs.length, scroller.onclick.mock.calls.length]).toEqual(['idle', 0, 0]);
  });
});

test('holds the spinner still for those who ask for reduced motion', async () => {
  const emulate = (value) =>
    cdp().send('Emulation.setEmulatedMedia', {
      features: [{ name: 'prefers-reduced-motion', value }],
    });
  await emulate('reduce');
  onTestFinished(() => emulate(''));
  const { scroller, refresh } = list('', { spinner: true });
  refresh.pull(100);
  await nextFrame();
  refresh.release();
  expect(scroller.querySelector('[data-refresh-spinner]').checkVisibility()).toBe(true);
  expect(scroller.getAnimations({ subtree: true })).toEqual([]);
});
