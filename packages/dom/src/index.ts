export * from './size/index.ts';
export * from './refresh/index.ts';
export * from './input/index.ts';
export * from './view/index.ts';
export * from './form/index.ts';
export * from './adapter/index.ts';
export * from './unsaved/index.ts';
