export * from './size/index.ts';
export * from './refresh/index.ts';
