import { chromiumProject } from '../../tests/support/projects.ts';

export default chromiumProject({ test: { name: 'devtools', include: ['src/**/*.test.ts'] } });
