import { expect, test } from 'vitest';
import { version } from 'vue';
import '../../../packages/vue/test/conformance.test.ts';

test('runs on Vue 3.5.0', () => expect(version).toBe('3.5.0'));
