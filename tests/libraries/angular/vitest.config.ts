import { join } from 'node:path';
import { mergeConfig } from 'vitest/config';
import { angular } from '../../../packages/angular/vite-plugin.ts';
import { ownVersions } from '../../conformance/project.ts';
import { chromiumProject } from '../../support/projects.ts';

const material = [
  'checkbox',
  'core',
  'datepicker',
  'form-field',
  'input',
  'radio',
  'select',
  'slide-toggle',
  'autocomplete',
];
const prebundled = [
  'compiler',
  'core',
  'forms',
  'platform-browser',
  ...material.map((name) => `material/${name}`),
];

export default chromiumProject(
  mergeConfig(ownVersions(import.meta.dirname), {
    plugins: [angular('partial')],
    optimizeDeps: { include: prebundled.map((name) => `@angular/${name}`) },
    test: {
      name: 'libraries-angular',
      include: ['*.test.ts'],
      setupFiles: [join(import.meta.dirname, '../../../packages/angular/test/setup.ts')],
    },
  }),
);
