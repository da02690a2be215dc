export { parseForm } from './parse-form.ts';
export {
  readRowButton,
  rowButton,
  type RowAction,
  type RowButtonAttributes,
  type RowRequest,
} from './row-button.ts';
export type {
  FormEntries,
  ParseFormOptions,
  ParseFormResult,
  PostedValues,
  UnreadableEntry,
} from './types.ts';
export { formatValue, parseValue } from '../definition/value.ts';
