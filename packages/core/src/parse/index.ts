export { formatValue, parseValue } from './value.ts';
