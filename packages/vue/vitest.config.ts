import { join } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { conformanceProject } from '../../tests/conformance/project.ts';

export default conformanceProject(
  { entry: join(import.meta.dirname, 'test/server.ts'), config: () => ({ plugins: [vue()] }) },
  {
    plugins: [vue()],
    optimizeDeps: { include: ['vue', 'vue-router'] },
    test: { name: 'vue', include: ['test/*.test.ts'] },
  },
);
