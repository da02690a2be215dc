/** Hands an error to the platform. Jest's jsdom and happy-dom have no `reportError`. */
export function report(error: unknown): void {
  if (typeof reportError === 'function') reportError(error);
  else console.error(error);
}
