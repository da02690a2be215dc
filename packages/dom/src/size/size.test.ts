import { expect, onTestFinished, test, vi } from 'vitest';
import { fixture, nextFrame } from '../../../../tests/support/browser/index.ts';
import { observeSize } from './index.ts';

const frames = () => nextFrame().then(nextFrame);
function observed(element) {
  const sizes = [];
  const stop = observeSize(element, ({ width, height }) => sizes.push([width, height]));
  onTestFinished(stop);
  return { sizes, stop };
}

test('gives the size at once, then each change, until stopped', async () => {
  const box = fixture('<div style="width: 200px; height: 100px"></div>');
  const { sizes, stop } = observed(box);
  expect(sizes).toEqual([[200, 100]]);
  for (const change of [() => {}, () => (box.style.width = '150px'), stop, () => box.remove()]) {
    change();
    await frames();
  }
  expect(sizes).toEqual([
    [200, 100],
    [150, 100],
  ]);
});

test.each([
  'padding: 10px 7px; border: 3px solid',
  'padding: 10px 7px; border: 3px solid; box-sizing: border-box',
  'padding: 4px; overflow: scroll',
  'padding: 4.5px; border: 1px solid; overflow: scroll; box-sizing: border-box',
  'width: 33.337%; padding: 1.3%',
  'transform: scale(0.5) rotate(10deg)',
  'writing-mode: vertical-rl',
  'display: inline',
  'display: none',
])('measures at once what the browser reports a frame later, with %s', async (css) => {
  const box = fixture(`<div style="width: 200.5px; height: 100px; ${css}">Text</div>`);
  const { sizes } = observed(box);
  let reported = { width: 0, height: 0 };
  const observer = new ResizeObserver(([entry]) => (reported = entry.contentRect));
  observer.observe(box);
  await frames();
  observer.disconnect();
  expect(sizes).toEqual([[expect.closeTo(reported.width, 1), expect.closeTo(reported.height, 1)]]);
});

test('follows an element that is added later, then hidden', async () => {
  const box = document.createElement('div');
  box.style.cssText = 'width: 40px; height: 30px';
  const { sizes } = observed(box);
  fixture('<div></div>').append(box);
  await frames();
  box.hidden = true;
  await frames();
  expect(sizes).toEqual([
    [0, 0],
    [40, 30],
    [0, 0],
  ]);
});

test('reports a listener that throws, and goes on', async () => {
  const reportError = vi.spyOn(window, 'reportError').mockImplementation(() => {});
  onTestFinished(() => reportError.mockRestore());
  const box = fixture('<div style="width: 10px; height: 10px"></div>');
  const listener = vi.fn().mockImplementationOnce(() => JSON.parse('{'));
  onTestFinished(observeSize(box, listener));
  box.style.width = '20px';
  await frames();
  expect(reportError).toHaveBeenCalledOnce();
  expect(listener).toHaveBeenLastCalledWith({ width: 20, height: 10 });
});

test('refuses bad input with its cause', () => {
  expect(() => observeSize(null, () => {})).toThrow('observeSize needs an element');
  expect(() => observeSize(document.body)).toThrow('The listener must be a function.');
});
