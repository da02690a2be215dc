// From the lowest layer up. A bundle keeps this order, which moves its gzipped size by about 0.1 kB.
export * from './store/index.ts';
export * from './view/index.ts';
export * from './representable/index.ts';
export * from './text/index.ts';
export * from './rules/index.ts';
export * from './schema/index.ts';
export * from './field/index.ts';
export * from './coordinator/index.ts';
export * from './refresh/index.ts';
export * from './definition/index.ts';
export * from './parse/index.ts';
export * from './form/index.ts';
export * from './draft/index.ts';
export * from './steps/index.ts';
export * from './unsaved/index.ts';
export * from './autosave/index.ts';
export * from './undo/index.ts';
