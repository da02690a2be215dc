import { conformance } from '../../../tests/conformance/index.ts';
import { adapterOf } from './adapter.tsx';
import * as fixtures from './fixtures.tsx';

conformance('Solid', adapterOf(fixtures));
