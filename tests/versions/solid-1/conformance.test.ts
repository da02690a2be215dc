import * as fixtures from '../../../packages/solid/test/fixtures.tsx';
import { conformance } from '../../conformance/index.ts';
import { adapterOf } from './adapter.tsx';

conformance('Solid 1', { ...adapterOf(fixtures), servesInstead: { plan: 'free' } });
