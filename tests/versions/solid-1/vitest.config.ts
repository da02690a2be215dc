import { join } from 'node:path';
import type { Plugin } from 'vite';
import solid from 'vite-plugin-solid';
import { webAsSource } from '../../../packages/solid/test/web-as-source.ts';
import { versionProject } from '../../conformance/project.ts';

/** The fixtures are those of Solid 2, which renamed `onMount`. */
const olderNames = (): Plugin => ({
  name: 'older-names',
  enforce: 'pre',
  transform: (code, id) =>
    id.includes('/solid/test/') ? code.replaceAll('onSettled', 'onMount') : undefined,
});

export default versionProject(import.meta.dirname, {
  entry: join(import.meta.dirname, 'server.tsx'),
  config: () => ({ plugins: [webAsSource(), olderNames(), solid({ ssr: true, hot: false })] }),
});
