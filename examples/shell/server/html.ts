/** Markup that is safe to send as it is. */
export interface Html {
  readonly markup: string;
}

type Part = Html | string | number | false | null | undefined | readonly Part[];

/** Trusts `markup`. Never give it anything that a visitor typed. */
export const raw = (markup: string): Html => ({ markup });

/** A template that escapes each value, joins arrays, and drops `false`, `null` and `undefined`. */
export function html(strings: TemplateStringsArray, ...parts: readonly Part[]): Html {
  return raw(strings.reduce((markup, text, index) => markup + print(parts[index - 1]) + text));
}

function print(part: Part): string {
  if (part === false || part === null || part === undefined) return '';
  if (typeof part === 'object') return 'markup' in part ? part.markup : part.map(print).join('');
  return String(part).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
