import { conformance } from '../../../tests/conformance/index.ts';
import { adapter } from './adapter.svelte.ts';

conformance('Svelte', adapter);
