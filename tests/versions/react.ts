import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import react from '@vitejs/plugin-react';
import { conformanceProject } from '../conformance/project.ts';

/** A project that runs the adapter's tests on the React that is installed in `directory`. */
export function reactProject(name: string, directory: string) {
  const require = createRequire(join(directory, 'package.json'));
  const alias = ['react', 'react-dom'].map((id) => ({
    find: new RegExp(`^${id}(?=/|$)`),
    replacement: dirname(require.resolve(`${id}/package.json`)),
  }));
  const onServer = () => ({
    root: directory,
    plugins: [react()],
    resolve: { dedupe: ['react', 'react-dom'] },
  });
  return conformanceProject(
    { entry: join(directory, 'server.ts'), config: onServer },
    {
      plugins: [react()],
      resolve: { alias },
      optimizeDeps: { include: ['react-dom/client'] },
      test: { name, include: ['*.test.ts'] },
    },
  );
}
