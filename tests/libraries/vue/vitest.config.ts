import vue from '@vitejs/plugin-vue';
import { chromiumProject } from '../../support/projects.ts';

export default chromiumProject({
  plugins: [vue()],
  resolve: { dedupe: ['vue'] },
  optimizeDeps: { include: ['vue'] },
  test: { name: 'libraries-vue', include: ['*.test.ts'] },
});
