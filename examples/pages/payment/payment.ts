import { defineForm } from '@keelform/core';
import {
  cardFormat,
  dateFormat,
  ibanFormat,
  localeFormat,
  numberFormat,
  patternFormat,
} from '@keelform/formats';
import { phoneFormat, type PhoneFormatOptions } from '@keelform/formats/phone';
import * as v from 'valibot';

const filled = (message: string) => v.pipe(v.string(), v.nonEmpty(message));

const schema = v.object({
  amount: v.pipe(v.number('Enter the amount.'), v.minValue(1, 'The least is one euro.')),
  due: filled('Enter the day.'),
  card: filled('Enter the card number.'),
  expiry: v.pipe(v.string(), v.regex(/^(0[1-9]|1[0-2])/, 'Enter a month and year, such as 04/31.')),
  iban: v.string(),
  phone: v.string(),
});

const regionOf = (locale: string) =>
  new Intl.Locale(locale).region as PhoneFormatOptions['country'];

export const payment = (getLocale: () => string) =>
  defineForm({
    schema,
    fields: {
      amount: {
        format: localeFormat(getLocale, (locale) =>
          numberFormat({ locale, style: 'currency', currency: 'EUR' }),
        ),
      },
      due: { format: localeFormat(getLocale, (locale) => dateFormat({ locale })) },
      card: { format: cardFormat() },
      expiry: { format: patternFormat('00/00', { example: '04/31' }) },
      iban: { format: ibanFormat() },
      phone: {
        format: localeFormat(getLocale, (locale) => phoneFormat({ country: regionOf(locale) })),
      },
    },
  });
