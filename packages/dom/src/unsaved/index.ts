export { guardUnsaved } from './guard-unsaved.ts';
