import { attempt, type ErrorHandler } from '../store/report.ts';
import type { TextUnit } from './length.ts';

type NoParams = Readonly<Record<string, never>>;
type Count = Readonly<{ count: number }>;
type Length = Readonly<{ count: number; unit: TextUnit }>;
/** `classes` is a list with commas, such as `upper,digit`. */
type Characters = Readonly<{ classes: string; characters: string }>;

/** What each built-in rule's words are made from. */
export interface RuleParams {
  uppercase: NoParams;
  lowercase: NoParams;
  digit: NoParams;
  symbol: NoParams;
  symbolOf: Readonly<{ set: string }>;
  minLength: Length;
  maxLength: Length;
  pattern: NoParams;
  predicate: NoParams;
  blocklist: NoParams;
  required: Characters;
  allowed: Characters;
  maxRepeating: Count;
  maxSequential: Count;
}

/** The codes of the messages that have no `params`. */
export type PlainMessageCode =
  | 'required'
  | 'unchecked'
  | `post.${'repeated' | 'tooMany' | 'unindexed' | 'conflict' | 'tooLarge' | 'unknownList'}`
  | `post.${'unexpectedFile' | 'missingFile' | 'encoding'}`
  | 'boolean.unreadable'
  | `date.${'unreadable' | 'ambiguous' | 'impossible'}`
  | `number.${'unreadable' | 'comma' | 'grouped' | 'notWhole' | 'inexact'}`
  | `refresh.${'refreshing' | 'refreshed' | 'failed'}`;

/** The `params` of each of Keelform's own messages, by its code. */
export type MessageParams = Record<PlainMessageCode, NoParams> & {
  maxLength: Length;
  maxSize: Count;
  [code: `format.${string}`]: Readonly<Record<string, string | number>>;
} & { [Name in keyof RuleParams as `${'rule' | 'label'}.${Name}`]: RuleParams[Name] };

/** One of Keelform's own messages for end users. Checking `code` narrows `params`. */
export type Message = {
  [Code in keyof MessageParams]: {
    readonly code: Code;
    readonly params: MessageParams[Code];
    /** The message in English. */
    readonly text: string;
  };
}[keyof MessageParams];

/** Words a message in the user's language. Where it returns nothing, the English stays. */
export type Translate = (message: Message) => string | undefined;

/** The option of whatever has something to say to end users. */
export interface TranslateOptions {
  /** Words Keelform's own messages. A schema's messages are its library's to translate. */
  readonly translate?: Translate | undefined;
}

/** The words for `message`. If `translate` throws, that is reported and the English stays. */
export function translateMessage(
  message: Message,
  translate: Translate | undefined,
  onError?: ErrorHandler,
): string {
  let words: unknown;
  if (translate) attempt(() => (words = translate(message)), onError);
  return typeof words === 'string' && words ? words : message.text;
}

export function plainMessage(code: PlainMessageCode, text: string): Message {
  return { code, params: {}, text };
}
