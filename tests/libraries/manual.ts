import { expect } from 'vitest';

/** Checks that a page of the manual has this source, with the imports that a reader would write. */
export function expectInManual(page: string, source: string): void {
  const text = source
    .replaceAll('@keelform/core', 'keelform')
    .replaceAll('@keelform/', 'keelform/');
  expect(page).toContain(text);
}
