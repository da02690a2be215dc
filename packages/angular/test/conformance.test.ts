import { conformance } from '../../../tests/conformance/index.ts';
import { adapterOf } from './adapter.ts';
import * as fixtures from './fixtures.ts';

conformance('Angular', adapterOf(fixtures));
