import { nodeProject } from '../support/projects.ts';

export default nodeProject({
  test: { name: 'apps', include: ['*.test.ts'], testTimeout: 90_000, hookTimeout: 600_000 },
});
