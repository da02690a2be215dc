export type { RuleList } from './checklist.ts';
export { diffText, type TextEdit } from './diff.ts';
export type {
  EditHint,
  Format,
  FormatDefinition,
  FormatEdit,
  FormatError,
  FormatFor,
  FormattedText,
  Reading,
} from './format.ts';
export { textLength, type TextUnit } from './length.ts';
export type { LimitOptions, MaxLength, Overflow } from './limit.ts';
export type { Rule, RuleStatus } from './rule.ts';
export {
  translateMessage,
  type Message,
  type MessageParams,
  type PlainMessageCode,
  type RuleParams,
  type Translate,
  type TranslateOptions,
} from './message.ts';
