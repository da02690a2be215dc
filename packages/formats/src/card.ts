import { defineFormat, type Format } from '@keelform/core';
import creditCardType from 'credit-card-type';
import { editSpaced, isBroken, withGaps, type SpacedCode } from './spaced.ts';
import { fold, unreadable } from './text.ts';

/** The network of a payment card. */
export interface CardBrand {
  /** Such as `visa` or `american-express`. */
  readonly id: string;
  /** Such as `American Express`. */
  readonly name: string;
  /** How many digits its security code has. */
  readonly codeLength: number;
}

const EXAMPLE = '1234 5678 9012 3456';

/** A network that the library does not know may still be one that the shop takes. */
const ANY_CARD = { type: '', gaps: [4, 8, 12, 16], lengths: [12, 13, 14, 15, 16, 17, 18, 19] };

function typeOf(digits: string): ReturnType<typeof creditCardType>[number] | undefined {
  const types = digits ? creditCardType(digits) : [];
  return types.length === 1 ? types[0] : undefined;
}

function passesLuhn(digits: string): boolean {
  let sum = 0;
  for (let place = 1; place <= digits.length; place++) {
    const term = Number(digits.at(-place)) * (place % 2 ? 1 : 2);
    sum += term > 9 ? term - 9 : term;
  }
  return sum % 10 === 0;
}

const card: SpacedCode = {
  clean: (text) =>
    isBroken(text) ? undefined : /^\d*$/.exec(fold(text).replace(/[\s.-]/g, ''))?.[0],
  layOut(digits) {
    const { gaps } = typeOf(digits) ?? ANY_CARD;
    return withGaps(digits, (index) => gaps.includes(index));
  },
  tooLong: (digits) => digits.length > Math.max(...(typeOf(digits) ?? ANY_CARD).lengths),
};

/** The network of a card, as soon as the first digits of its number tell. */
export function cardBrand(number: string): CardBrand | undefined {
  const type = typeOf(card.clean(number) ?? '');
  return type && { id: type.type, name: type.niceType, codeLength: type.code.size };
}

/** A format for a card number, grouped as on the card. The value is its digits, and is secret. */
export function cardFormat(): Format<string> {
  return defineFormat<string>({
    read(text) {
      const value = card.clean(text);
      if (!value) return unreadable('card', 'A card number has only digits', EXAMPLE);
      const { type, lengths } = typeOf(value) ?? ANY_CARD;
      if (card.tooLong(value)) return unreadable('tooLong', 'This is too long', EXAMPLE);
      if (!lengths.includes(value.length)) {
        return { value, ...unreadable('length', 'A digit is missing or extra', EXAMPLE) };
      }
      // Some UnionPay cards have no check digit.
      if (type === 'unionpay' || passesLuhn(value)) return { value };
      return { value, ...unreadable('checksum', 'This has a typing mistake', EXAMPLE) };
    },
    write: (value) => (card.clean(value) === value ? card.layOut(value) : value),
    edit: (change) => editSpaced(card, change),
    inputMode: 'numeric',
    dir: 'ltr',
    secret: true,
  });
}
