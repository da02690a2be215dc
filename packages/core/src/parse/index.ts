export { parseForm } from './parse-form.ts';
export type {
  FormEntries,
  ParseFormOptions,
  ParseFormResult,
  PostedValues,
  UnreadableEntry,
} from './types.ts';
export { formatValue, parseValue } from './value.ts';
