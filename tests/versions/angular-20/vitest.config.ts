import { angularVersion } from '../../../packages/angular/test/version-project.ts';

export default angularVersion(import.meta.dirname);
