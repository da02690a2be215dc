import { join } from 'node:path';
import { conformanceProject, renderOnServer } from '../../tests/conformance/project.ts';
import { angular } from './vite-plugin.ts';

const prebundled = [
  'common',
  'common/testing',
  'compiler',
  'core',
  'forms',
  'platform-browser',
  'router',
];

const serverSide = (file: string) => ({
  entry: join(import.meta.dirname, 'test', file),
  config: () => ({ plugins: [angular()] }),
});

export default conformanceProject(serverSide('server.ts'), {
  plugins: [angular()],
  optimizeDeps: { include: prebundled.map((name) => `@angular/${name}`) },
  test: {
    name: 'angular',
    include: ['test/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    browser: { commands: { renderMarkup: () => renderOnServer(serverSide('markup.ts')) } },
  },
});
