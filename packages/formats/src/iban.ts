import { defineFormat, type Format } from '@keelform/core';
import { countrySpecs, isValidIBAN } from 'ibantools';
import { editSpaced, withGaps, type SpacedCode } from './spaced.ts';
import { fold, unreadable } from './text.ts';

const EXAMPLE = 'DE89 3704 0044 0532 0130 00';
const LONGEST = 34;

const lengthOf = (code: string): number | undefined => countrySpecs[code.slice(0, 2)]?.chars;

const iban: SpacedCode = {
  clean: (text) =>
    /^[a-z\d]*$/i
      // Invoices print the label in front, and it is copied along.
      .exec(fold(text).replace(/^\s*IBAN:?(?=.)|[\s.-]/gi, ''))?.[0]
      .toUpperCase(),
  layOut: (code) => withGaps(code, (index) => index % 4 === 0),
  tooLong: (code) => code.length > (lengthOf(code) ?? LONGEST),
};

/** A format for an IBAN, in groups of four. The value is in capitals, with no spaces. */
export function ibanFormat(): Format<string> {
  return defineFormat<string>({
    read(text) {
      const value = iban.clean(text);
      if (!value) return unreadable('iban', 'An IBAN has only letters and digits', EXAMPLE);
      if (isValidIBAN(value)) return { value };
      const length = lengthOf(value);
      const { error } = !length
        ? unreadable('ibanCountry', 'An IBAN starts with the code of its country', EXAMPLE)
        : value.length === length
          ? unreadable('checksum', 'This has a typing mistake', EXAMPLE)
          : unreadable('ibanLength', `An IBAN of this country has ${length} characters`, EXAMPLE, {
              length,
            });
      return { value, error };
    },
    write: (value) => (iban.clean(value) === value ? iban.layOut(value) : value),
    edit: (change) => editSpaced(iban, change),
    inputMode: 'text',
    dir: 'ltr',
  });
}
