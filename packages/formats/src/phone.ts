import { defineFormat, type Format, type FormatEdit, type FormattedText } from '@keelform/core';
import {
  AsYouType,
  getCountryCallingCode,
  getExampleNumber,
  isSupportedCountry,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
  type CountryCode,
  type PhoneNumber,
} from 'libphonenumber-js';
import examples from 'libphonenumber-js/mobile/examples';
import { editSpaced, isBroken, type SpacedCode } from './spaced.ts';
import { fold, unreadable } from './text.ts';

/** The options of {@link phoneFormat}. */
export interface PhoneFormatOptions {
  /** The region, such as `US`, whose numbers need no country code. With none, every number does. */
  readonly country?: CountryCode | undefined;
}

/** No number is this long, even with the code that dials abroad in front. */
const LONGEST = 24;

const clean = (text: string): string | undefined =>
  isBroken(text)
    ? undefined
    : /^\+?\d*$/.exec(fold(text).replace(/^\s*tel:|[\s()./~-]/gi, ''))?.[0];

/** Whether its country groups numbers of this start and length. One group is the country code. */
const hasGroups = (number: PhoneNumber): boolean =>
  number.formatInternational().split(' ').length > 2;

/**
 * A format for a phone number. The value is in E.164 form. A number must have a start and a length
 * that its country uses; whether it has been given out is not checked, since that changes all
 * the time.
 *
 * @example
 * ```ts
 * phoneFormat({ country: 'US' }); // shows (213) 373-4253, holds '+12133734253'
 * ```
 */
export function phoneFormat({ country }: PhoneFormatOptions = {}): Format<string> {
  if (country !== undefined && !isSupportedCountry(country)) {
    throw new RangeError(`country must be a region such as "US", but got "${String(country)}".`);
  }
  const homeCode = country && getCountryCallingCode(country);
  const mobile = getExampleNumber(country ?? 'US', examples);
  const mobileLength = clean(mobile?.formatNational() ?? '')?.length ?? 0;

  function valueOf(digits: string): string | undefined {
    const number = parsePhoneNumberFromString(digits, { defaultCountry: country, extract: false });
    if (!number?.isPossible()) return undefined;
    if (hasGroups(number)) return number.number;
    // A few real numbers have no groups, but so has a mobile number that lacks a digit.
    const lacksDigit = !digits.startsWith('+') && digits.length === mobileLength - 1;
    return number.isValid() && !lacksDigit ? number.number : undefined;
  }

  function write(value: string): string {
    const number = /^\+\d+$/.test(value) ? parsePhoneNumberFromString(value) : undefined;
    if (!number || valueOf(value) !== value) return value;
    // Without groups, the national form also lacks its prefix, such as 0.
    if (!hasGroups(number) && mobile && hasGroups(mobile)) return number.formatInternational();
    const national = number.countryCallingCode === homeCode && number.formatNational();
    // Regions that share a code may not share a way to dial.
    const readsBack = national && valueOf(clean(national) ?? '') === value;
    return readsBack ? national : number.formatInternational();
  }

  const phone: SpacedCode = {
    clean,
    layOut(digits) {
      const laid = new AsYouType(country).input(digits);
      return clean(laid) === digits ? laid : digits;
    },
    tooLong: (digits) =>
      digits.length > LONGEST || validatePhoneNumberLength(digits, country) === 'TOO_LONG',
  };

  function edit(change: FormatEdit): FormattedText | undefined {
    const { before, start, end, text } = change;
    const pastedWhole = text.length > 1 && end - start === before.length;
    const value = pastedWhole && valueOf(clean(text) ?? '');
    if (!value) return editSpaced(phone, change);
    const laid = write(value);
    return { text: laid, caret: laid.length };
  }

  const example = write(mobile?.number ?? '');

  return defineFormat<string>({
    read(text) {
      const digits = clean(text);
      if (!digits) return unreadable('phone', 'A phone number has only digits', example);
      const value = valueOf(digits);
      if (value) return { value };
      const fault = validatePhoneNumberLength(digits, country);
      if (fault === 'INVALID_COUNTRY') {
        return unreadable('phoneCountry', 'This needs a + and a known country code', example);
      }
      if (fault === 'TOO_LONG') return unreadable('tooLong', 'This is too long', example);
      return !fault || fault === 'INVALID_LENGTH'
        ? unreadable('length', 'A digit is missing or extra', example)
        : unreadable('incomplete', 'This is incomplete', example);
    },
    write,
    edit,
    inputMode: 'tel',
    dir: 'ltr',
  });
}
