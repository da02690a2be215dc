import { expectTypeOf, test } from 'vitest';
import { createTextField, type Message, type TextUnit } from '../index.ts';

test('a code narrows its params', () => {
  createTextField({
    translate({ code, params }) {
      if (code === 'rule.minLength') expectTypeOf(params.unit).toEqualTypeOf<TextUnit>();
      if (code === 'maxLength') expectTypeOf(params.count).toEqualTypeOf<number>();
      if (code === 'label.symbolOf') return params.set;
      return undefined;
    },
  });
  expectTypeOf<'format.mine'>().toExtend<Message['code']>();
  expectTypeOf<'rule.digits'>().not.toExtend<Message['code']>();
});

test('a translate that knows nothing of the codes fits', () => {
  type Loose = { code: string; params: Readonly<Record<string, string | number>>; text: string };
  createTextField({ translate: (message: Loose) => message.text });
});
