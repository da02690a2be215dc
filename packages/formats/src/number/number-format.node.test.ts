import { describe, expect, test, vi } from 'vitest';
import { numberFormat } from '../index.ts';
import { Typist } from '../testing.ts';

const english = numberFormat({ locale: 'en-US' });
const german = numberFormat({ locale: 'de-DE' });
const dollars = numberFormat({ locale: 'en-US', style: 'currency', currency: 'USD' });
const euros = numberFormat({ locale: 'de-DE', style: 'currency', currency: 'EUR' });
const percent = numberFormat({ locale: 'en-US', style: 'percent' });
const inLocale = (locale, options?) => numberFormat({ locale, ...options });

/** The same text, typed key by key, pasted, and pasted over another number. */
const entered = (format, text) => [
  new Typist(format).type(text),
  new Typist(format).paste(text),
  new Typist(format, 123456).pasteOver(text),
];

describe('reading', () => {
  test.each([
    ['123,45', english],
    ['1,1,1.2', english],
    ['1234,567', english],
    ['0,123', english],
    ['123,4567', english],
    ['1.234,56', english],
    ['1234.56', german],
    ['3.14159', german],
    ['1,234.56', german],
    ['1.234', inLocale('fr-FR')],
    ['1,234', inLocale('de-CH')],
    ['12 34', english],
  ])('keeps %s, and says that a separator is out of place', (text, format) => {
    for (const typist of entered(format, text)) {
      expect([typist.leave().text, typist.value]).toEqual([text, text]);
      expect(typist.error).toMatch(
        /^A separator is out of place; the decimal sign is "[.,]"\. Example: 1.234.5$/,
      );
    }
  });

  test.each([
    ['4.000.000,00€', german, 4e6],
    ['4.000.000,00€', euros, 4e6],
    ['EUR 12,5', euros, 12.5],
    ['(1,234.50)', english, -1234.5],
    ['($1,234.50)', dollars, -1234.5],
    ['$-5', dollars, -5],
    ['−5', english, -5],
    ['–5', english, -5],
    ['+5', english, 5],
    ['1.234,50-', german, -1234.5],
    ['.5', english, 0.5],
    ['-0', english, 0],
    ['007', english, 7],
    ['1.2345', english, 1.2345],
    [' 1 234.5 ', english, 1234.5],
    ['１，２３４．５', english, 1234.5],
    ['1 234 567,5', inLocale('fr-FR'), 1234567.5],
    ["1'234'567.5", inLocale('de-CH'), 1234567.5],
    ['1’234.5', inLocale('de-CH'), 1234.5],
    ['12,34,567', inLocale('en-IN'), 1234567],
    ['1,234,567', inLocale('en-IN'), 1234567],
    ['1.234', inLocale('es-ES'), 1234],
    ['١٬٢٣٤٫٥', inLocale('ar-EG'), 1234.5],
    ['1,234.5', inLocale('ar-EG'), 1234.5],
    ['١٫٢٣٤', inLocale('ar-MA'), 1.234],
    ['$5', inLocale('en-US', { style: 'currency', currency: 'CAD' }), 5],
    ['5 kr.', inLocale('da-DK', { style: 'currency', currency: 'DKK' }), 5],
    ['7', percent, 0.07],
    ['1.1%', percent, 0.011],
  ])('reads %s', (text, format, value) => {
    for (const typist of entered(format, text)) {
      expect([typist.value, typist.error]).toEqual([value, undefined]);
    }
  });

  test.each([
    ['5k', english],
    ['1e3', english],
    ['10²', english],
    ['1½', english],
    ['5%', english],
    ['1$50', dollars],
    ['€5', dollars],
    ['5,-', euros],
    ['--5', english],
    ['5-', english],
    ['(5', english],
    ['-(5)', english],
    ['-', english],
  ])('does not guess at %s', (text, format) => {
    expect(format.read(text).error.code).toBe('format.number');
  });

  test.each(['9007199254740993', '0.12345678901234567891', '9'.repeat(300)])(
    'does not round %s',
    (text) => {
      expect(english.read(text).error.code).toBe('format.precision');
      expect(english.read(text, 'text')).toEqual({ value: text });
      expect(english.read(english.write(text, 'text'), 'text')).toEqual({ value: text });
    },
  );

  test('gives a bigint where the schema takes one', () => {
    expect(english.read('9,007,199,254,740,993', 'bigint')).toEqual({ value: 9007199254740993n });
    expect(english.write(9007199254740993n)).toBe('9,007,199,254,740,993');
    expect(english.read('1.5', 'bigint').error.text).toBe(
      'This must be a whole number. Example: 1,234',
    );
  });

  test('takes no more decimals than the currency has', () => {
    expect(dollars.read('1.005').error).toEqual({
      code: 'format.decimals',
      params: { most: 2, example: '$1,234.50' },
      text: 'The most decimal places is 2. Example: $1,234.50',
    });
  });
});

describe('writing', () => {
  test('shows every digit of a value, apart from the noise of arithmetic', () => {
    expect([1.005, 0.1 + 0.2, -0].map((one) => dollars.write(one))).toEqual([
      '$1.005',
      '$0.30',
      '$0.00',
    ]);
    expect(english.write(1.23456)).toBe('1.23456');
    const cash = { roundingIncrement: 5, minimumFractionDigits: 2, maximumFractionDigits: 2 };
    expect(inLocale('en', cash).write(1.23)).toBe('1.23');
  });

  test.each([{ notation: 'compact' }, { maximumSignificantDigits: 3 }, { signDisplay: 'never' }])(
    'throws for %j',
    (options) => {
      expect(() => inLocale('en', options)).toThrow('hides a digit or a sign');
    },
  );

  test('needs no formatToParts', () => {
    const spy = vi.spyOn(Intl.NumberFormat.prototype, 'formatToParts');
    expect(new Typist(inLocale('de')).type('1234,5').leave().text).toBe('1.234,5');
    expect(spy).not.toHaveBeenCalled();
    spy.mockRestore();
  });
});

describe('editing', () => {
  test.each(['-', '1.', '1.50', '-0', '0.0', '.'])(
    'leaves %s as it is while the user types',
    (text) => {
      expect(new Typist(dollars).type(text).shown).toBe(`${text}|`);
    },
  );

  test('groups digits as they come, and writes the rest when the user leaves', () => {
    const typist = new Typist(dollars).type('1234567.5');
    expect([typist.shown, typist.value]).toEqual(['1,234,567.5|', 1234567.5]);
    expect(typist.leave().text).toBe('$1,234,567.50');
  });

  test('groups as the locale does', () => {
    expect(new Typist(inLocale('en-IN')).type('1234567').text).toBe('12,34,567');
    expect(new Typist(inLocale('es-ES')).type('1234').text).toBe('1234');
    expect(new Typist(inLocale('es-ES')).type('12345').text).toBe('12.345');
    expect(new Typist(inLocale('en', { useGrouping: false })).type('12345').text).toBe('12345');
    expect(new Typist(english).type('.12345').text).toBe('.12345');
  });

  test('keeps the caret with its digit', () => {
    expect(new Typist(dollars, 123456).select(2).type('9').shown).toBe('$1,9|23,456.00');
    expect(new Typist(english, 1234567).select(3).type('.').shown).toBe('12.|34567');
    expect(new Typist(english, 1234.5).select(5).delete().shown).toBe('12,34|5');
  });

  test('Backspace and Delete step over a separator', () => {
    expect(new Typist(english, 1234567).select(6).backspace().shown).toBe('123|,567');
    expect(new Typist(english, 1234567).select(5).delete().shown).toBe('123,4|67');
  });

  test('keeps the zeros while the first digit is replaced', () => {
    const typist = new Typist(english, 1000500).select(1).backspace();
    expect([typist.shown, typist.value]).toEqual(['|000500', 500]);
    expect(typist.type('2').shown).toBe('2|,000,500');
  });

  test('lets the user mend a separator', () => {
    const typist = new Typist(english).type('123,45').leave().select(4).backspace().type('.');
    expect([typist.text, typist.value]).toEqual(['123.45', 123.45]);
  });

  test('never regroups a misplaced separator that it did not see typed', () => {
    expect(new Typist(english, '123,45').select(0).type('9').text).toBe('9123,45');
  });

  test('asks for a keypad with a decimal key only if it takes decimals', () => {
    const yen = inLocale('ja', { style: 'currency', currency: 'JPY' });
    expect([dollars.inputMode, yen.inputMode]).toEqual(['decimal', 'numeric']);
  });
});

test('a wave dash, which says "up to", is no minus', () => {
  expect(numberFormat({ locale: 'ja-JP' }).read('〜500').error?.code).toBe('format.number');
});

test('NaN is not shown as zero', () => {
  expect(numberFormat({ locale: 'en-US' }).write(NaN)).toBe('');
});

test.each([
  '12\t345',
  '12\r\n345',
  '12 \n345',
  '５\t１００',
  ' 1,200 \t 300.00 ',
  ' $-   \t 300.00 ',
])('the two cells in %j are not one number', (text) => {
  expect(dollars.read(text).error?.code).toBe('format.number');
});

test.each(['1,200 300.00', '1,200   300.00', '200  300'])(
  'the two columns in %j are not one number',
  (text) => {
    expect(dollars.read(text).error?.code).toBe('format.separator');
  },
);

test.each([' $   1,200.00 \r\n', '\t1 200', '$ 1,200'])('reads the one cell in %j', (text) => {
  expect(dollars.read(text)).toEqual({ value: 1200 });
});

test.each([
  ['es-PE', 'PEN', 'S/.50'],
  ['en-MU', 'MUR', 'Rs.50'],
  ['en-KE', 'KES', 'KES.50'],
])(
  'in %s, the point after the name of %s is not taken for a decimal sign',
  (locale, currency, text) => {
    const format = inLocale(locale, { style: 'currency', currency });
    for (const typist of entered(format, text)) {
      expect([typist.value, typist.error]).toEqual([text, expect.stringMatching(/no number/)]);
    }
    expect(format.read(text.replace('.', ' ')).value).toBe(50);
    expect(dollars.read('$.50').value).toBe(0.5);
  },
);

test.each([
  ['ja-JP', 'JPY', '¥￥'],
  ['zh-CN', 'CNY', '¥￥'],
  ['ko-KR', 'KRW', '₩￦'],
])('%s takes the sign for %s in either width', (locale, currency, signs) => {
  const format = inLocale(locale, { style: 'currency', currency });
  for (const sign of signs) expect(format.read(`${sign}1,000`)).toEqual({ value: 1000 });
});

test('a bigint is read back with the zeros of its currency, and no others', () => {
  expect(dollars.read(dollars.write(1234n), 'bigint')).toEqual({ value: 1234n });
  expect(dollars.read('1,234.50', 'bigint').error.code).toBe('format.whole');
  expect(english.read('1.000', 'bigint').error.code).toBe('format.whole');
});
