import { join } from 'node:path';
import solid from '@solidjs/vite-plugin';
import { conformanceProject } from '../../tests/conformance/project.ts';
import { webAsSource } from './test/web-as-source.ts';

// Under vitest the plugin makes hydratable code only when told to.
const plugins = () => [
  webAsSource(),
  solid({ ssr: true, refresh: false, solid: { hydratable: true } }),
];

export default conformanceProject(
  { entry: join(import.meta.dirname, 'test/server.tsx'), config: () => ({ plugins: plugins() }) },
  { plugins: plugins(), test: { name: 'solid', include: ['test/*.test.{ts,tsx}'] } },
);
