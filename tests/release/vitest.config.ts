import { nodeProject } from '../support/projects.ts';

export default nodeProject({
  test: { name: 'release', include: ['*.test.ts'], testTimeout: 300_000, hookTimeout: 300_000 },
});
