import { createStack, createView } from '@keelform/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fixture, nextFrame } from '../../../../tests/support/browser/index.ts';
import { observeView } from './index.ts';
import { observed, settled } from './testing.ts';

describe('hidden', () => {
  test.each([
    ['hidden', (element, on) => (element.hidden = on)],
    ['display: none', (element, on) => (element.style.display = on ? 'none' : '')],
    ['a class', (element, on) => element.classList.toggle('off', on)],
  ])('by %s, on the element or an ancestor, without waiting for a frame', async (_, hide) => {
    const root = fixture('<div><style>.off { display: none }</style><div><p>a</p></div></div>');
    const { log } = observed(root.querySelector('p'));
    for (const element of [root.querySelector('p'), root]) {
      for (const on of [true, false]) {
        hide(element, on);
        await settled();
      }
    }
    expect(log).toEqual(['appear', 'disappear', 'appear', 'disappear', 'appear']);
  });

  test.each([
    ['a block', '<p class="it">a</p>'],
    ['an empty block', '<div class="it"></div>'],
    ['an inline element', '<x-screen class="it">a</x-screen>'],
    ['an inline element around blocks', '<x-screen class="it"><p>a</p></x-screen>'],
    ['an empty inline element', '<x-screen class="it"></x-screen>'],
    ['a fixed element', '<p class="it" style="position: fixed; top: 0">a</p>'],
    ['an element below the fold', '<p class="it" style="margin-top: 9000px">a</p>'],
    [
      'an element scrolled out of its panel',
      '<div style="overflow: auto; height: 20px"><p class="it" style="margin-top: 900px">a</p></div>',
    ],
    [
      'a clipped element',
      '<div style="overflow: clip; height: 20px"><p class="it" style="margin-top: 900px">a</p></div>',
    ],
  ])('by a style sheet alone, for %s', async (_, html) => {
    const root = fixture(`<div><style></style>${html}</div>`);
    const { log } = observed(root.querySelector('.it'));
    const { sheet } = root.querySelector('style');
    await nextFrame();
    await nextFrame();
    sheet.insertRule('.it { display: none }');
    // Observers run in a frame, and WebKit draws none for an element that paints nothing.
    await nextFrame();
    await expect.poll(() => log).toEqual(['appear', 'disappear']);
    sheet.deleteRule(0);
    await nextFrame();
    await expect.poll(() => log).toEqual(['appear', 'disappear', 'appear']);
  });

  test('with its box, if it has display: contents', async () => {
    const root = fixture(
      '<div><style></style><main><p style="display: contents">a</p></main></div>',
    );
    const { log } = observed(root.querySelector('p'));
    expect(log).toEqual(['appear']);
    await nextFrame();
    root.querySelector('style').sheet.insertRule('main { display: none }');
    await expect.poll(() => log).toEqual(['appear', 'disappear']);
  });

  test('through a shadow host, or the slot that shows it', async () => {
    const host = fixture('<div><p>light</p></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<b>shadow</b><div><slot></slot></div>';
    const light = observed(host.querySelector('p'));
    const shadow = observed(host.shadowRoot.querySelector('b'));
    host.shadowRoot.querySelector('div').hidden = true;
    await settled();
    expect([light.phase(), shadow.phase()]).toEqual(['hidden', 'visible']);
    host.hidden = true;
    await settled();
    expect(shadow.phase()).toBe('hidden');
  });

  test('inside a details element that is folded', async () => {
    const details = fixture('<details open><summary>s</summary><p>a</p></details>');
    const { log } = observed(details.querySelector('p'));
    details.open = false;
    await expect.poll(() => log).toEqual(['appear', 'disappear']);
    details.open = true;
    await expect.poll(() => log).toEqual(['appear', 'disappear', 'appear']);
  });

  test('never shows a child that hides just as its parent appears', async () => {
    const root = fixture('<div hidden><p>a</p></div>');
    const parent = observed(root);
    const child = observed(fixture('<p>b</p>'), { parent: parent.view });
    root.hidden = false;
    child.element.hidden = true;
    await settled();
    expect([parent.log, child.log]).toEqual([['appear'], []]);
  });

  test('while its stack covers it, though it is still drawn', async () => {
    const stack = createStack();
    onTestFinished(stack.dispose);
    const view = stack.push('list');
    stack.push('detail');
    observeView(fixture('<p>list</p>'), view);
    expect(view.getSnapshot().phase).toBe('hidden');
    await stack.pop();
    expect(view.getSnapshot().phase).toBe('visible');
  });
});

describe('dismissed', () => {
  test.each([
    ['the element', (root) => root.querySelector('p').remove()],
    ['an ancestor', (root) => root.remove()],
    ['everything around it', (root) => (root.innerHTML = '')],
  ])('when %s is removed', async (_, remove) => {
    const root = fixture('<div><div><p>a</p></div></div>');
    const { log } = observed(root.querySelector('p'));
    remove(root);
    await settled();
    expect(log).toEqual(['appear', 'disappear', 'dismiss detached']);
  });

  test('when removed while already hidden', async () => {
    const { log, element } = observed(fixture('<p hidden>a</p>'));
    element.remove();
    await settled();
    expect(log).toEqual(['dismiss detached']);
  });

  test.each(['open', 'closed'])(
    'when removed inside %s shadow roots, or with them',
    async (mode) => {
      const host = fixture('<div></div>');
      const outer = host.attachShadow({ mode });
      outer.innerHTML = '<div></div>';
      const inner = outer.firstChild.attachShadow({ mode });
      inner.innerHTML = '<p hidden>a</p><p>b</p>';
      const [first, second] = [...inner.children].map((element) => observed(element));
      first.element.remove();
      await settled();
      expect([first.phase(), second.phase()]).toEqual(['dismissed', 'visible']);
      host.remove();
      await settled();
      expect(second.phase()).toBe('dismissed');
    },
  );

  test('top first when a whole stack is removed, with no screen uncovered on the way', async () => {
    const root = fixture('<div><p>list</p><p>detail</p></div>');
    const log = [];
    const stack = createStack();
    for (const element of root.children) {
      const view = stack.push(element.textContent);
      observeView(element, view);
      view.onAppear(() => log.push(`${element.textContent} appear`));
      view.onDismiss(() => log.push(`${element.textContent} dismiss`));
    }
    root.remove();
    await settled();
    expect(log).toEqual(['detail dismiss', 'list dismiss']);
  });

  test('when its frame is unloaded', async () => {
    const frame = fixture('<iframe srcdoc="<p>a</p>"></iframe>');
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    const { log } = observed(frame.contentDocument.querySelector('p'));
    frame.srcdoc = 'other';
    await expect.poll(() => log).toEqual(['appear', 'disappear', 'dismiss unloaded']);
  });
});

describe('neither', () => {
  test('when moved, after which it follows its new place only', async () => {
    const [from, to] = [fixture('<div><p>a</p></div>'), fixture('<div></div>')];
    const { log, element } = observed(from.firstChild);
    element.remove();
    to.attachShadow({ mode: 'open' }).append(element);
    await settled();
    from.remove();
    await nextFrame();
    expect(log).toEqual(['appear']);
    element.remove();
    await settled();
    expect(log).toEqual(['appear', 'disappear', 'dismiss detached']);
  });

  test('before it has been inserted', async () => {
    const template = fixture('<template><p>a</p><p hidden>b</p></template>');
    const content = template.content.cloneNode(true);
    const [shown, hidden] = [...content.children].map((element) => observed(element));
    await nextFrame();
    expect([shown.phase(), hidden.phase()]).toEqual(['created', 'created']);
    fixture('<div></div>').append(content);
    await settled();
    hidden.element.remove();
    await settled();
    expect([shown.log, hidden.log]).toEqual([['appear'], ['dismiss detached']]);
  });

  test('after the clean-up, which leaves other views of the element alone', async () => {
    const element = fixture('<p>a</p>');
    const [stopped, other] = [observed(element), observed(element)];
    stopped.stop();
    stopped.stop();
    element.remove();
    await settled();
    expect([stopped.phase(), other.phase()]).toEqual(['visible', 'dismissed']);
  });
});

describe('keepAlive', () => {
  test('makes detaching only hide, for the views inside too', async () => {
    const root = fixture('<div><section><p>a</p></section></div>');
    const kept = observed(root.firstChild, { keepAlive: true });
    const inner = observed(root.querySelector('p'));
    kept.element.remove();
    await settled();
    root.append(kept.element);
    await settled();
    expect(kept.log).toEqual(['appear', 'disappear', 'appear']);
    expect(inner.log).toEqual(kept.log);
  });

  test('dismisses what is taken out of the kept element, and the rest on eviction', async () => {
    const kept = observed(fixture('<section><p>a</p><p>b</p></section>'), { keepAlive: true });
    const [first, second] = [...kept.element.children].map((element) => observed(element));
    kept.element.remove();
    await settled();
    first.element.remove();
    await settled();
    expect([first.phase(), second.phase()]).toEqual(['dismissed', 'hidden']);
    kept.view.dismiss();
    await settled();
    expect(second.phase()).toBe('dismissed');
  });
});

describe('cost', () => {
  test('with 1,000 views, a mutation looks only at what it touches, and idling at nothing', async () => {
    const root = fixture(`<div>${'<p>a</p>'.repeat(1000)}</div>`);
    const views = [...root.children].map((element) => observed(element));
    const quiet = async () => {
      for (let frame = 0; frame < 4; frame++) await nextFrame();
    };
    await quiet();
    const spies = [
      vi.spyOn(window, 'getComputedStyle'),
      vi.spyOn(Element.prototype, 'checkVisibility'),
      vi.spyOn(Node.prototype, 'isConnected', 'get'),
    ];
    onTestFinished(() => vi.restoreAllMocks());
    async function looksFor(mutate) {
      for (const spy of spies) spy.mockClear();
      mutate();
      await quiet();
      return spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
    }

    expect(await looksFor(() => {})).toBe(0);
    expect(await looksFor(() => root.prepend(document.createElement('hr')))).toBe(0);
    expect(await looksFor(() => (views[1].element.textContent = 'b'))).toBe(0);
    expect(await looksFor(() => (root.style.opacity = '0.5'))).toBe(1);
    expect(await looksFor(() => (views[2].element.hidden = true))).toBeLessThan(25);
    expect(await looksFor(() => views[3].element.remove())).toBeLessThan(25);
    const phases = views.slice(1, 5).map(({ phase }) => phase());
    expect(phases).toEqual(['visible', 'hidden', 'dismissed', 'visible']);
  });

  test('leaves nothing on the window once the last view has gone', () => {
    const before = Object.getOwnPropertySymbols(window);
    const { view, element } = observed(fixture('<p>a</p>'));
    view.dismiss();
    observeView(element, view);
    expect(Object.getOwnPropertySymbols(window)).toEqual(before);
  });
});

test('says what is wrong with its arguments', () => {
  expect(() => observeView(null, createView())).toThrow('observeView needs an element.');
  expect(() => observeView(document.body, {})).toThrow('observeView needs a view');
});
