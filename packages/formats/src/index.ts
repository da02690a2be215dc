export { defineFormat, localeFormat, type Format } from '@keelform/core';
export { cardBrand, cardFormat, type CardBrand } from './card.ts';
export { dateFormat, type DateFormatOptions } from './date/date-format.ts';
export { ibanFormat } from './iban.ts';
export { numberFormat, type NumberFormatOptions } from './number/number-format.ts';
export { patternFormat, type PatternFormatOptions } from './pattern.ts';
