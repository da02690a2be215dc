/** Not `instanceof`: zone.js replaces the global `Promise`, and async functions do not follow. */
export function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof (value as Partial<PromiseLike<T>> | undefined)?.then === 'function';
}

/** Goes on with `value` at once, or when it has come. */
export function andThen<T, Next>(
  value: T | PromiseLike<T>,
  next: (value: T) => Next | PromiseLike<Next>,
): Next | PromiseLike<Next> {
  return isThenable(value) ? value.then(next) : next(value);
}
