import type { AnyForm } from '@keelform/core';
import { isPlain } from './print.ts';

/** The same for every secret, so that it tells no length. */
export const MASK = '\u2022\u2022\u2022';

/** A shorter text turns up in a message by chance. */
const SHORTEST_QUOTATION = 4;

/** A form learns of a password from its input, which may not be in the page yet. */
export const soundsSecret = (name: string): boolean =>
  /pass(word|phrase|code)|secret(?!ar)|token|api_?key|cvc|cvv/i.test(name);

export const isSecret = (form: AnyForm, path: string): boolean =>
  soundsSecret(path) || !!form.lookup(path)?.secret;

/** `path`, cut after the first secret on its way, since the keys inside one are secret too. */
export function publicPath(form: AnyForm, path: string): string {
  const keys = path.split('.');
  const upTo = (index: number): string => keys.slice(0, index + 1).join('.');
  const first = keys.findIndex((_, index) => isSecret(form, upTo(index)));
  return first < 0 ? path : upTo(first);
}

function textsIn(value: unknown): string[] {
  if (Array.isArray(value) || isPlain(value)) return Object.values(value).flatMap(textsIn);
  return ['string', 'number', 'bigint'].includes(typeof value) ? [String(value)] : [];
}

/** Makes a function that masks these values in a message, which may be that of another field. */
export function masking(secrets: readonly unknown[]): (message: string) => string {
  const texts = textsIn(secrets)
    .filter(({ length }) => length >= SHORTEST_QUOTATION)
    .sort((a, b) => b.length - a.length);
  return (message) => texts.reduce((masked, text) => masked.replaceAll(text, MASK), message);
}
