import { join } from 'node:path';
import vue from '@vitejs/plugin-vue';
import * as compiler from 'vue/compiler-sfc';
import { versionProject } from '../../conformance/project.ts';

export default versionProject(
  import.meta.dirname,
  {
    entry: join(import.meta.dirname, '../../../packages/vue/test/server.ts'),
    config: () => ({ plugins: [vue({ compiler })] }),
  },
  { optimizeDeps: { include: ['vue'] } },
);
