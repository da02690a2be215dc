import react from '@vitejs/plugin-react';
import { chromiumProject } from '../../support/projects.ts';

export default chromiumProject({
  plugins: [react()],
  optimizeDeps: { include: ['react-dom/client'] },
  test: { name: 'react-libraries', include: ['*.test.tsx'] },
});
