export { guardNavigation } from './guard-navigation.ts';
export { guardUnsaved } from './guard-unsaved.ts';
