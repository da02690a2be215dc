export { observeSize, type Size } from './size.ts';
