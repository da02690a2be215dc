export type { ValueType } from './shape.ts';
