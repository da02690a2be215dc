import { createTextField, textLength } from '@keelform/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixture } from '../../../../tests/support/browser/index.ts';
import { bindInput } from './index.ts';

// Each is one character whatever its neighbours are, so a split shows as a stranger.
const CHARACTERS = ['a', 'a', 'B', ' ', 'o\u0302', '中', '😀', '👨‍👩‍👧'];
const segmenter = new Intl.Segmenter();
const split = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);

const text = fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 5 });
const step = fc.record({
  action: fc.constantFrom('edit', 'edit', 'edit', 'edit', 'undo', 'redo', 'set'),
  control: fc.nat(1),
  from: fc.nat(),
  count: fc.nat(3),
  text,
});
const maxLength = fc.record({
  limit: fc.nat(12),
  unit: fc.constantFrom('grapheme', 'codePoint', 'utf16', 'utf8'),
  overflow: fc.constantFrom('truncate', 'reject'),
});

test('after any edits the controls equal the model, within the limit and in whole characters', async () => {
  const host = fixture('<div></div>');
  await fc.assert(
    fc.property(maxLength, fc.array(step, { minLength: 4 }), (maxLength, steps) => {
      host.innerHTML = '<input><textarea></textarea>';
      const controls = [...host.children];
      const field = createTextField({ maxLength });
      for (const control of controls) bindInput(control, field);
      const size = (text) => textLength(text, maxLength.unit);

      for (const { action, control, from, count, text } of steps) {
        const element = controls[control];
        element.focus();
        if (action === 'edit') {
          const characters = split(element.value);
          const at = from % (characters.length + 1);
          const head = characters.slice(0, at).join('');
          const tail = characters.slice(at + count).join('');
          element.setSelectionRange(head.length, element.value.length - tail.length);
          // The editing commands go through the engine's own editor, and are quick enough to shrink.
          if (text) document.execCommand('insertText', false, text);
          else if (head + tail !== element.value) document.execCommand('delete');
          expect(element.value.slice(0, head.length)).toBe(head);
          expect(element.value.slice(element.value.length - tail.length)).toBe(tail);
          if (size(head + text + tail) <= maxLength.limit)
            expect(element.value).toBe(head + text + tail);
        } else if (action !== 'set') document.execCommand(action);
        else if (size(text) <= maxLength.limit) field.set(text);

        const { value } = field.getSnapshot();
        expect(controls.map((control) => control.value)).toEqual([value, value]);
        expect(size(value)).toBeLessThanOrEqual(maxLength.limit);
        expect(CHARACTERS).toEqual(expect.arrayContaining(split(value)));
      }
      field.dispose();
    }),
    { seed: 2, numRuns: 150 },
  );
});
