import { StrictMode, version } from 'react';
import { expect, test } from 'vitest';
import { adapterOf } from '../../../packages/react/test/adapter.tsx';
import '../../../packages/react/test/binding.test.tsx';
import * as fixtures from '../../../packages/react/test/fixtures.tsx';
import { conformance } from '../../conformance/index.ts';

test('runs on the version that it names', () => expect(version).toBe('19.0.0'));

conformance('React 19.0.0 in StrictMode', adapterOf(fixtures, StrictMode));
