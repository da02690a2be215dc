import { describe, expect, test, vi } from 'vitest';
import { engine, paste, press, redo, type, undo } from '../../../../tests/support/browser/index.ts';
import { boundInput, marked } from '../../../../tests/support/browser/text.ts';

const upper = (text) => text.toUpperCase();

describe.each(['<input>', '<textarea></textarea>'])('%s', (html) => {
  test('undo and redo work after a cut, and the model follows', async () => {
    const { input, field } = boundInput('a|d', { maxLength: 5 }, html);
    const state = () => [marked(input), field.getSnapshot().value];
    await type('b');
    await paste('1234');
    expect(state()).toEqual(['ab12|d', 'ab12d']);
    await undo();
    expect(state()).toEqual(['ab|d', 'abd']);
    await undo();
    expect(state()).toEqual(['a|d', 'ad']);
    await redo();
    await redo();
    expect(state()).toEqual(['ab12|d', 'ab12d']);
  });

  test('undo and redo work after a transform, a run of typing at a time', async () => {
    const { input, field } = boundInput('', { transform: upper }, html);
    await type('cd');
    await press('Home');
    await type('ab');
    await undo();
    expect(marked(input)).toBe('|CD');
    await undo();
    expect(field.getSnapshot().value).toBe('');
    await redo();
    expect([input.value, field.getSnapshot().value]).toEqual(['CD', 'CD']);
  });
});

test('the keys undo and redo, and stop at either end', async () => {
  const { input } = boundInput('A|', { transform: upper });
  await type('b');
  await paste('c');
  await press('Mod+z', 'Mod+z', 'Mod+z');
  expect(input.value).toBe('A');
  await press('Mod+Shift+z');
  expect(input.value).toBe('AB');
  await press('Mod+Shift+z', 'Mod+Shift+z');
  expect(input.value).toBe('ABC');
});

test('a refused edit is no step', async () => {
  const { input } = boundInput('', { maxLength: 2 });
  await paste('ab');
  await type('xyz');
  await undo();
  expect(input.value).toBe('');
});

test('undo selects what an edit replaced, and a new edit ends the redo', async () => {
  const { input } = boundInput('A|BC|D', { transform: upper });
  await type('x');
  await undo();
  expect(marked(input)).toBe('A|BC|D');
  await type('y');
  await redo();
  expect(input.value).toBe('AYD');
});

test("undo does not reach behind the program's write", async () => {
  const { input, field } = boundInput('');
  await type('first');
  field.set('second');
  await type('!');
  await undo();
  await undo();
  expect(input.value).toBe('second');
  await redo();
  await redo();
  expect([input.value, field.getSnapshot().value]).toEqual(['second!', 'second!']);
});

test('a write that answers an edit is undone with it', async () => {
  const { input, field } = boundInput('A|', {}, '<input>', {
    onTextChange: (text) => field.set(upper(text)),
  });
  await paste('b');
  expect(input.value).toBe('AB');
  await undo();
  expect(input.value).toBe('A');
});

test("leaves the browser's history alone until it has written", async () => {
  const { input, field } = boundInput('a|', { maxLength: 9 });
  const trusted = [];
  await paste('b');
  input.addEventListener('input', (event) => trusted.push(event.isTrusted));
  await undo();
  expect(field.getSnapshot().value).toBe('a');
  expect(trusted).toEqual([true]);
});

test('tells the page of an undo, as the browser would', async () => {
  const { root } = boundInput('', { transform: upper });
  await type('a');
  const heard = vi.fn((event) => [event.inputType, event.target.value]);
  root.addEventListener('input', heard);
  await undo();
  expect(heard).toHaveReturnedWith(['historyUndo', '']);
  expect(heard).toHaveBeenCalledOnce();
});

test("the browser's undo command, as a menu runs it, never garbles the text", async () => {
  const { input, field } = boundInput('A|', { transform: upper });
  await type('b');
  document.execCommand('undo');
  // Firefox turns the command off once a script has written.
  const expected = engine === 'firefox' ? 'AB' : 'A';
  expect([input.value, field.getSnapshot().value]).toEqual([expected, expected]);
});

test('does not undo in a control that has become read-only', async () => {
  const { input } = boundInput('', { transform: upper });
  await type('a');
  input.readOnly = true;
  await undo();
  expect(input.value).toBe('A');
});

test.each(['truncate', 'reject'])(
  'undo brings back the whole of a text that came over the limit, under %s',
  async (overflow) => {
    const { input, field } = boundInput('|abcdefgh|', { maxLength: { limit: 5, overflow } });
    await press('Backspace');
    await undo();
    expect([input.value, field.getSnapshot().value]).toEqual(['abcdefgh', 'abcdefgh']);
    expect(field.getSnapshot().valid).toBe(false);
    await redo();
    expect([input.value, field.getSnapshot().value]).toEqual(['', '']);
  },
);
