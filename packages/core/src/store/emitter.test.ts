import { expect, it } from 'vitest';
import { Emitter } from './emitter.ts';

function listening(react) {
  const emitter = new Emitter();
  const heard = [];
  const add = (name) =>
    emitter.subscribe(
      (value) => {
        heard.push(name + value);
        react?.[name]?.();
      },
      () => heard.push(`${name}.`),
    );
  const [a, b, c] = ['a', 'b', 'c'].map(add);
  return { emitter, heard, add, a, b, c };
}

it('goes on past listeners that leave during a delivery, and calls none of them', () => {
  const { emitter, heard, a, b } = listening({
    a: () => [a, b, b].forEach(({ unsubscribe }) => unsubscribe()),
  });
  emitter.emit(1);
  emitter.emit(2);
  emitter.end();
  expect(heard).toEqual(['a1', 'c1', 'c2', 'c.']);
});

it('gives a listener that comes during a delivery the next change, and not this one', () => {
  const { emitter, heard, add, c } = listening({
    c() {
      c.unsubscribe();
      add('d');
      emitter.emit(2);
    },
  });
  emitter.emit(1);
  expect(heard).toEqual(['a1', 'b1', 'c1', 'a2', 'b2', 'd2']);
});

it('ends after the change that a listener ends it in, once, and at once for a late listener', () => {
  const { emitter, heard, add } = listening({ a: () => emitter.end() });
  emitter.emit(1);
  emitter.end();
  add('d').unsubscribe();
  expect(heard).toEqual(['a1', 'b1', 'c1', 'a.', 'b.', 'c.', 'd.']);
});
