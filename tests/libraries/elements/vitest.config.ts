import { chromiumProject } from '../../support/projects.ts';

export default chromiumProject({ test: { name: 'element-libraries', include: ['*.test.ts'] } });
