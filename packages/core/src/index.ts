export * from './store/index.ts';
export * from './text/index.ts';
export * from './field/index.ts';
export * from './coordinator/index.ts';
export * from './view/index.ts';
export * from './rules/index.ts';
export * from './representable/index.ts';
export * from './refresh/index.ts';
