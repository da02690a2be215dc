const LONGEST = 200;

export const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);

/** Spells out what takes no room or turns text around, so that two texts that differ look different. */
const quote = (text: string): string =>
  JSON.stringify(text).replace(
    /[\u007f-\u00a0\u00ad\u200b\u200e\u200f\u2028-\u202f\u2060-\u2069\ufeff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

function printText(text: string): string {
  if (text.length <= LONGEST) return quote(text);
  return `${quote(text.slice(0, LONGEST).replace(/[\ud800-\udbff]$/, ''))}\u2026`;
}

function printObject(value: object, depth: number): string {
  if (value instanceof Date) return Number.isNaN(+value) ? 'Invalid Date' : value.toISOString();
  if (value instanceof File) return `File ${quote(value.name)}, ${value.size} bytes`;
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  const inner = (each: unknown): string => print(each, depth - 1);
  const opens = depth > 0 || Object.keys(value).length === 0;
  if (Array.isArray(value)) return opens ? `[${value.map(inner).join(', ')}]` : '[\u2026]';
  // What an instance holds is its own affair, and its methods are not ours to call.
  if (!isPlain(value))
    return (value.constructor as { name?: string } | undefined)?.name ?? 'Object';
  const pairs = (): string[] =>
    Object.entries(value).map(([key, each]) => `${key}: ${inner(each)}`);
  return opens ? `{${pairs().join(', ')}}` : '{\u2026}';
}

/** Any value as one line of text. */
export function print(value: unknown, depth = 2): string {
  if (typeof value === 'string') return printText(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value ? printObject(value, depth) : String(value);
}
