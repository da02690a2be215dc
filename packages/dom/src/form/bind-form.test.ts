import { createForm } from '@keelform/core';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { click, fixture, nextFrame, press, type } from '../../../../tests/support/browser/index.ts';
import { bindForm } from '../index.ts';
import { boundForm, unboundForm } from './testing.ts';

const required = v.pipe(v.string(), v.nonEmpty('Required'));
const schema = v.object({ a: required, b: required });
const initial = { a: '1', b: '2' };

describe('names', () => {
  test('reads dots and brackets alike', () => {
    const { element } = boundForm(
      '<input name="l.0.t"><input name="l[0].t"><input name="l[0][t]"><input name="elements">',
      {
        schema: v.object({ l: v.array(v.object({ t: v.string() })), elements: v.string() }),
        initial: { l: [{ t: 'x' }], elements: 'y' },
      },
    );
    expect([...new FormData(element).values()]).toEqual(['x', 'x', 'x', 'y']);
  });

  test.each([schema, v.looseObject(schema.entries)])(
    'leaves alone what the form does not know',
    (schema) => {
      const { element, form, $ } = boundForm(
        `<input type="hidden" name="csrf" value="token"><input name="__proto__.x" value="1">
       <input type="submit" name="a" value="Save">`,
        { schema, initial },
      );
      element.requestSubmit();
      expect([$('[name=csrf]').value, $('[type=submit]').value]).toEqual(['token', 'Save']);
      expect([form.getValues(), {}.x]).toEqual([initial, undefined]);
    },
  );

  test('writes to a hidden input, and reads what a widget writes there', async () => {
    const { form, $ } = boundForm(
      '<input type="hidden" name="a"><input type="hidden" name="on" value="0" id="off">',
      { schema: v.object({ a: v.string(), on: v.boolean() }), initial: { a: '1', on: true } },
    );
    expect([$('input').value, $('#off').value]).toEqual(['1', '0']);
    $('input').value = 'picked';
    await nextFrame();
    expect(form.getValues().a).toBe('picked');
  });

  test('reports a control that does not fit its field, and binds the rest', () => {
    const onError = vi.fn();
    const options = { schema: v.object({ l: v.array(v.string()), a: v.string() }), initial };
    const { $ } = boundForm('<input name="l"><input name="a">', options, { onError });
    expect(onError.mock.calls[0][0].message).toContain('"l" is a list');
    expect($('[name=a]').value).toBe('1');
  });
});

describe('controls that come and go', () => {
  test('binds one that is added, follows its name and type, and lets go when it is removed', async () => {
    const { element, form, $ } = boundForm('', { schema, initial });
    element.innerHTML = '<p><input name="a"></p>';
    const input = $('input');
    await nextFrame();
    expect(input.value).toBe('1');
    input.name = 'b';
    await nextFrame();
    expect(input.value).toBe('2');
    Object.assign(input, { type: 'checkbox', value: '2' });
    await nextFrame();
    expect(input.checked).toBe(true);
    $('p').remove();
    await nextFrame();
    form.field('b').set('3');
    expect([input.checked, form.getValues()]).toEqual([true, { a: '1', b: '3' }]);
  });

  test('follows the form attribute', async () => {
    const before = fixture('<input name="a" form="form">');
    const { form, $ } = boundForm('<input name="b" form="other" id="foreign">', {
      schema,
      initial,
    });
    const after = fixture('<input name="b">');
    after.setAttribute('form', 'form');
    await nextFrame();
    expect([before.value, after.value, $('#foreign').value]).toEqual(['1', '2', '']);
    before.removeAttribute('form');
    await nextFrame();
    form.field('a').set('x');
    expect(before.value).toBe('1');
  });

  test('works when the form is bound first and put in a shadow root afterwards', async () => {
    const element = Object.assign(document.createElement('form'), { id: 'inner' });
    const form = createForm({ schema, initial });
    onTestFinished(bindForm(element, form));
    element.innerHTML = '<input name="a">';
    const root = fixture('<div></div>').attachShadow({ mode: 'open' });
    root.innerHTML = '<input name="b" form="inner">';
    root.append(element);
    await nextFrame();
    await nextFrame();
    expect([...new FormData(element).values()]).toEqual(['2', '1']);
  });

  test('keeps the value of a disabled control, and does not focus it', async () => {
    const html = '<fieldset disabled><input name="a"></fieldset><input name="b">';
    const { element, form, $ } = boundForm(html, { schema, initial });
    element.requestSubmit();
    expect([$('[name=a]').value, form.getValues()]).toEqual(['1', initial]);
    await nextFrame();
    form.reset({});
    element.requestSubmit();
    expect(document.activeElement).toBe($('[name=b]'));
  });

  test.each(['signal', 'dispose'])('ends with %s', async (how) => {
    const controller = new AbortController();
    const { element, form, $ } = boundForm('', { schema, initial }, { signal: controller.signal });
    if (how === 'signal') controller.abort();
    else form.dispose();
    element.innerHTML = '<input name="a">';
    await nextFrame();
    expect($('input').value).toBe('');
  });
});

describe('submit', () => {
  const html = `<input name="b" aria-errormessage="b-error"><input name="a">
    <button name="intent" value="save">Save</button><button formnovalidate id="skip">Skip</button>`;
  /** What reaches the page's own listener, where a framework would run its action. */
  function heard(element) {
    const events = [];
    element.parentElement.addEventListener('submit', (event) => {
      events.push([event.defaultPrevented, event.submitter?.value]);
      event.preventDefault();
    });
    return events;
  }

  test('focuses the first invalid control in the page, each time, and wires ARIA', async () => {
    const { $ } = boundForm(html, { schema });
    for (let round = 0; round < 2; round++) {
      await click($('button'));
      expect(document.activeElement).toBe($('[name=b]'));
    }
    const aria = () =>
      ['invalid', 'describedby'].map((key) => $('input').getAttribute(`aria-${key}`));
    expect(aria()).toEqual(['true', 'b-error']);
    $('input').setAttribute('aria-errormessage', 'moved');
    await nextFrame();
    expect(aria()).toEqual(['true', 'moved']);
    await type('x');
    expect(aria()).toEqual([null, null]);
  });

  test("focuses the field of a server's error once the page has enabled it again", async () => {
    const onSubmit = () => ({ errors: { a: ['Taken'] } });
    const { form, $ } = boundForm(html, { schema, initial, onSubmit });
    $('[name=a]').disabled = true;
    await form.submit();
    $('[name=a]').disabled = false;
    await nextFrame();
    expect(document.activeElement).toBe($('[name=a]'));
  });

  test('focuses the first control of a list that has an error, unless told not to', async () => {
    const options = {
      schema: v.object({ l: v.pipe(v.array(v.string()), v.minLength(2)) }),
      initial: { l: [''] },
    };
    const { form, $, bind, unbind } = boundForm('<input name="l.0">', options, {
      focusInvalid: false,
    });
    await form.submit();
    expect(document.activeElement).toBe(document.body);
    unbind();
    bind();
    await form.submit();
    expect(document.activeElement).toBe($('input'));
  });

  test('calls onSubmit once for a double click, and the browser posts nothing', async () => {
    const onSubmit = vi.fn(() => new Promise(() => undefined));
    const { element, $ } = boundForm(html, { schema, initial, onSubmit });
    const events = heard(element);
    await click($('button'));
    await click($('button'));
    expect(onSubmit).toHaveBeenCalledTimes(1);
    expect(events.map(([prevented]) => prevented)).toEqual([true, true]);
  });

  test('leaves a formnovalidate button to the browser', async () => {
    const { element, form, $ } = boundForm(html, { schema });
    const events = heard(element);
    await click($('#skip'));
    expect([events, form.getSnapshot().submitCount]).toEqual([[[false, '']], 0]);
  });

  test('with nativeSubmit, lets one submission through, with its button, once the checks pass', async () => {
    let answer;
    const fields = { a: { check: { run: () => new Promise((resolve) => (answer = resolve)) } } };
    const { element, $ } = boundForm(html, { schema, fields, initial }, { nativeSubmit: true });
    const events = heard(element);
    await click($('button'));
    answer('Taken');
    await expect.poll(() => document.activeElement).toBe($('[name=a]'));
    await type('x');
    await click($('button'));
    await click($('button'));
    expect(events).toEqual([]);
    answer();
    await expect.poll(() => events).toHaveLength(1);
    await nextFrame();
    expect(events).toEqual([[false, 'save']]);
  });

  test('with nativeSubmit, submits on Enter when there is nothing to wait for', async () => {
    const { element, $ } = boundForm(html, { schema, initial }, { nativeSubmit: true });
    const events = heard(element);
    await click($('input'));
    await press('Enter');
    await expect.poll(() => events).toEqual([[false, 'save']]);
  });
});

describe('work', () => {
  /** How often the form is asked about a name, or the page searched, to bind and to type. */
  async function measure(size) {
    const names = Array.from({ length: size }, (_, index) => `f${index}`);
    const html = names.map((name) => `<p><input name="${name}"></p>`).join('');
    const { element, form, $, bind } = unboundForm(html, {
      schema: v.object(v.entriesFromList(names, v.string())),
    });
    const spies = [
      vi.spyOn(form, 'lookup'),
      vi.spyOn(Element.prototype, 'matches'),
      vi.spyOn(element, 'addEventListener'),
    ];
    const take = () => spies.map((spy) => spy.mock.calls.splice(0).length);
    const unbind = bind();
    const binding = take();
    const input = $('input');
    form.field('f0').subscribe(({ value }) => {
      input.nextSibling?.remove();
      input.insertAdjacentHTML('afterend', `<span><b>${value}</b></span>`);
      input.name = '';
      input.name = 'f0';
    });
    input.focus();
    await nextFrame();
    take();
    await type('abc');
    await nextFrame();
    const typing = take();
    vi.restoreAllMocks();
    unbind();
    element.remove();
    return { binding, typing };
  }

  test('binds in linear work, and a keystroke that renders an error costs the same at any size', async () => {
    const [small, large] = [await measure(13), await measure(1300)];
    expect(large.typing).toEqual(small.typing);
    const [lookups, matches, listeners] = small.binding;
    expect(large.binding).toEqual([lookups * 100, matches * 100, listeners]);
  });
});
