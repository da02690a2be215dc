import { adapter } from '../../../packages/svelte/test/adapter.svelte.ts';
import { conformance } from '../../conformance/index.ts';

conformance('Svelte 5.29', { ...adapter, servesInstead: { name: '', plan: 'free' } });
