import { svelte } from '@sveltejs/vite-plugin-svelte';
import { chromiumProject } from '../../support/projects.ts';

export default chromiumProject({
  plugins: [svelte({ configFile: false })],
  optimizeDeps: { include: ['bits-ui', '@internationalized/date'] },
  test: { name: 'libraries-svelte', include: ['*.test.ts'] },
});
