/** Names a wrong value in an error. Text is never quoted, since it may be a secret. */
export function describe(value: unknown): string {
  if (value === null || value === undefined || typeof value === 'number') return String(value);
  return Array.isArray(value) ? 'an array' : `a value of type ${typeof value}`;
}

/** Throws a TypeError such as `rules must be an array, but got null.` unless `ok`. */
export function expectThat(ok: boolean, name: string, wanted: string, value: unknown): asserts ok {
  if (!ok) throw new TypeError(`${name} must be ${wanted}, but got ${describe(value)}.`);
}

/** Throws unless `value` is a whole number of 0 or more, or Infinity. */
export function expectCount(value: unknown, name: string): asserts value is number {
  expectThat(typeof value === 'number', name, 'a number', value);
  if (value < 0 || Math.floor(value) !== value) {
    throw new RangeError(`${name} must be a whole number of 0 or more, but got ${value}.`);
  }
}

/** Throws unless `value` is one of `choices`, or undefined. */
export function expectChoice(value: unknown, name: string, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value as string)) return;
  const got = typeof value === 'string' ? `"${value}"` : describe(value);
  throw new TypeError(`${name} must be one of ${choices.join(', ')}, but got ${got}.`);
}

/** Throws unless `value` is a function, or undefined. */
export function expectCallback(value: unknown, name: string): void {
  expectThat(value === undefined || typeof value === 'function', name, 'a function', value);
}
