import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { versionProject } from '../../conformance/project.ts';

// The part of this older plugin that prebundles component libraries breaks the scan of Vite 8.
const plugins = () =>
  svelte({ configFile: false }).filter(({ name }) => !name.endsWith(':setup-optimizer'));

export default versionProject(import.meta.dirname, {
  entry: join(import.meta.dirname, '../../../packages/svelte/test/server.ts'),
  config: () => ({ plugins: plugins() }),
});
