import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { versionProject } from '../../conformance/project.ts';

export default versionProject(import.meta.dirname, {
  entry: join(import.meta.dirname, '../../../packages/svelte/test/server.ts'),
  config: () => ({ plugins: svelte({ configFile: false }) }),
});
