import { createForm, type FormatFor } from '@keelform/core';
import { bindControl } from '@keelform/dom';
import { numberFormat, patternFormat } from '@keelform/formats';
import { Maskito } from '@maskito/core';
import { maskitoNumber, maskitoParseNumber } from '@maskito/kit';
import IMask from 'imask';
import * as v from 'valibot';

/** Takes an input over, and returns what reads its clean value. */
export type Attach = (input: HTMLInputElement) => () => unknown;

export interface Work {
  readonly keys: string;
  /** What the input must show, and the model hold, after the last key. */
  readonly text: string;
  readonly value: unknown;
  readonly masks: Readonly<Record<string, Attach>>;
}

function keelform(schema: v.GenericSchema, format: FormatFor<never>): Attach {
  return (input) => {
    const form = createForm({ schema: v.object({ one: schema }), fields: { one: { format } } });
    const field = form.field('one');
    bindControl(input, field);
    return () => field.getSnapshot().value;
  };
}

const PATTERN = '(000) 000-0000';
const NUMBER = { locale: 'en-US', maximumFractionDigits: 2 };
const SEPARATORS = { thousandSeparator: ',', decimalSeparator: '.', maximumFractionDigits: 2 };

export const works: Readonly<Record<string, Work>> = {
  Pattern: {
    keys: '2133734253',
    text: '(213) 373-4253',
    value: '2133734253',
    masks: {
      Keelform: keelform(v.string(), patternFormat(PATTERN)),
      Maskito(input) {
        new Maskito(input, { mask: Array.from(PATTERN, (one) => (one === '0' ? /\d/ : one)) });
        return () => input.value.replace(/\D/g, '');
      },
      IMask(input) {
        const mask = IMask(input, { mask: PATTERN });
        return () => mask.unmaskedValue;
      },
    },
  },
  Number: {
    keys: '1234567.89',
    text: '1,234,567.89',
    value: 1234567.89,
    masks: {
      Keelform: keelform(v.number(), numberFormat(NUMBER)),
      Maskito(input) {
        new Maskito(input, maskitoNumber(SEPARATORS));
        return () => maskitoParseNumber(input.value, SEPARATORS);
      },
      IMask(input) {
        const mask = IMask(input, { mask: Number, thousandsSeparator: ',', radix: '.', scale: 2 });
        return () => mask.typedValue;
      },
    },
  },
};
