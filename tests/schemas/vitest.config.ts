import { nodeProject } from '../support/projects.ts';

export default nodeProject({ test: { name: 'schemas', include: ['*.test.ts'] } });
