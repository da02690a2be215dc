import { createRefresh } from '@keelform/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fixture, nextFrame, press } from '../../../../tests/support/browser/index.ts';
import { bindPullToRefresh } from './index.ts';

const list = '<div style="height: 200px; overflow: auto"><p style="height: 900px">Row</p></div>';
const status = () => document.querySelector('[role=status]');
const spinner = () => document.querySelector('[data-refresh-spinner]');

function bound(options, scroller = fixture(list)) {
  const runs = [];
  const onRefresh = () => new Promise((resolve, reject) => runs.push({ resolve, reject }));
  const refresh = createRefresh({ onRefresh });
  const unbind = bindPullToRefresh(scroller, refresh, options);
  onTestFinished(unbind);
  /** Runs one refresh to its end. */
  const cycle = (end = 'resolve') => {
    const result = refresh.trigger();
    runs.at(-1)[end](new Error('Offline'));
    return result;
  };
  return { scroller, refresh, runs, unbind, cycle };
}

test('shows the phase, distance and progress to CSS', () => {
  const { scroller, refresh } = bound();
  expect(scroller.dataset.refresh).toBe('idle');
  refresh.pull(16);
  const style = getComputedStyle(scroller.firstElementChild);
  expect(scroller.dataset.refresh).toBe('pulling');
  expect(style.getPropertyValue('--refresh-distance')).toBe('16px');
  expect(style.getPropertyValue('--refresh-progress')).toBe('0.25');
  expect(scroller.children).toHaveLength(1);
});

test.each([
  ['window', () => window, () => document.documentElement],
  ['the document', () => document, () => document.documentElement],
  ['the body', () => document.body, () => document.body],
])('takes %s for the page', (_, page, marked) => {
  bound({}, page());
  expect(marked().dataset.refresh).toBe('idle');
  expect(document.documentElement.style.getPropertyValue('overscroll-behavior-y')).toBe('contain');
});

test.each(['unbind', 'dispose'])('leaves the page as it was after %s', async (end) => {
  const scroller = fixture(list);
  const html = () => document.body.innerHTML.replace(/style="(.*?);?"/g, '$1');
  const before = html();
  const { refresh, unbind } = bound({ spinner: true }, scroller);
  refresh.trigger();
  expect(scroller.style.getPropertyValue('overscroll-behavior-y')).toBe('contain');
  ({ unbind, dispose: refresh.dispose })[end]();
  await nextFrame();
  expect(html()).toBe(before);
});

test('binds nothing to a refresh that has ended', () => {
  const refresh = createRefresh({ onRefresh() {}, signal: AbortSignal.abort() });
  const scroller = fixture(list);
  bindPullToRefresh(scroller, refresh);
  expect([scroller.dataset.refresh, status()]).toEqual([undefined, null]);
});

describe('the live region', () => {
  test('announces a refresh that a keyboard button started', async () => {
    const { refresh, runs } = bound();
    const button = fixture('<button>Refresh</button>');
    button.onclick = refresh.trigger;
    button.focus();
    expect(status().textContent).toBe('');
    await press('Enter');
    expect(status().textContent).toBe('Refreshing');
    runs[0].resolve();
    await expect.poll(() => status().textContent).toBe('Refreshed');
  });

  test('announces a failure, in the words given, and comes to rest', async () => {
    const { scroller, cycle } = bound({ messages: { failed: 'Échec' } });
    await cycle('reject');
    expect([status().textContent, scroller.dataset.refresh]).toEqual(['Échec', 'idle']);
  });

  test('says what translate gives, unless it has a message of its own', async () => {
    const { cycle } = bound({ messages: { failed: 'Échec' }, translate: ({ code }) => code });
    await cycle();
    expect(status().textContent).toBe('refresh.refreshed');
    await cycle('reject');
    expect(status().textContent).toBe('Échec');
  });

  test('follows a scroller that was bound before it went into a dialog', async () => {
    const { scroller, cycle } = bound({}, document.createElement('div'));
    const dialog = fixture('<dialog></dialog>');
    dialog.append(scroller);
    dialog.showModal();
    await cycle();
    expect(status().parentElement).toBe(dialog);
  });
});

describe('the spinner', () => {
  test.each([
    '',
    'display: grid; gap: 20px',
    'scale: 2.5',
    'transform: translate(30px, 40px); border: 5px solid',
  ])('turns at the top of the scroller and moves nothing, with "%s"', async (css) => {
    const { scroller, refresh } = bound({ spinner: true });
    scroller.style.cssText += `width: 300px; margin: 50px; ${css}`;
    const layout = () => [scroller.scrollHeight, scroller.firstChild.getBoundingClientRect().top];
    const before = layout();
    refresh.trigger();
    await nextFrame();
    const [frame, box] = [spinner().getBoundingClientRect(), scroller.getBoundingClientRect()];
    expect(frame.top).toBeCloseTo(box.top + scroller.clientTop, 0);
    expect(frame.left).toBeCloseTo(box.left + scroller.clientLeft, 0);
    expect(layout()).toEqual(before);
    expect(spinner().firstChild.firstChild.getAnimations()).toHaveLength(1);
  });

  test('comes back when a render replaces the content', async () => {
    const { scroller, refresh } = bound({ spinner: true });
    refresh.trigger();
    scroller.replaceChildren();
    await expect.poll(() => spinner()?.parentElement).toBe(scroller);
  });

  test('goes, and the scroller is idle, when the refresh ends in a hidden tab', async () => {
    const { scroller, refresh, runs } = bound({ spinner: true });
    const result = refresh.trigger();
    scroller.hidden = true;
    runs[0].resolve();
    await result;
    expect(scroller.dataset.refresh).toBe('idle');
    await expect.poll(spinner).toBeNull();
  });
});

test('refuses bad input with its cause', () => {
  expect(() => bindPullToRefresh(null, {})).toThrow('needs an element, or window for the page');
  expect(() => bindPullToRefresh(window, { onRefresh() {} })).toThrow(
    'what createRefresh returned',
  );
});
