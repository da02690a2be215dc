import { StrictMode } from 'react';
import { expect, test } from 'vitest';
import { conformance } from '../../../tests/conformance/index.ts';
import { adapterOf } from './adapter.tsx';
import * as plain from './fixtures.tsx';
import * as compiled from './fixtures.tsx?compiled';

conformance('React', adapterOf(plain));
conformance('in StrictMode', adapterOf(plain, StrictMode));
conformance('with React Compiler', adapterOf(compiled, StrictMode));

test('the compiler has memoized the one set of fixtures, and not the other', () => {
  for (const name of ['Input', 'Owner', 'Rows', 'Screen', 'Widget', 'Page']) {
    expect(String(compiled[name])).toContain('$[0]');
    expect(String(plain[name])).not.toContain('$[0]');
  }
});
