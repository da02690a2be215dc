import { nodeProject } from '../tests/support/projects.ts';

export default nodeProject({
  test: { name: 'site', include: ['*.test.ts'], testTimeout: 300_000, hookTimeout: 600_000 },
});
