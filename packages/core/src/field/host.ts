import { NONE } from '../store/same.ts';
import type { StoreOptions } from '../store/store.ts';
import { plainMessage, type Message, type TranslateOptions } from '../text/message.ts';
import type { CheckContext } from './check.ts';
import type { FieldLogic } from './field.ts';
import type { PathInfo } from './path-info.ts';

export const NO_LOGIC: FieldLogic = {
  hidden: false,
  disabled: false,
  readOnly: false,
  required: false,
  warnings: NONE,
};

/** The error of an empty field with a `required` rule. */
export const MISSING = /* @__PURE__ */ plainMessage('required', 'Fill in this field.');

/** The options that a field goes by: its form's, or else its own. */
export type FieldContext = StoreOptions & TranslateOptions;

/** What a field needs from the form that it belongs to. */
export interface FieldHost {
  readonly path: string;
  /** What the form's schema and the server have said of this field, if anything ever. */
  readonly errors: Readonly<Record<'schema' | 'server', readonly string[]>> | undefined;
  /** An asynchronous part of the form's schema has yet to answer for this field. */
  readonly awaitsSchema: boolean;
  /** The field is optional and has no value, or is not in use, so its own options do not judge it. */
  readonly skipsOptions: boolean;
  /** What the form's rules have against the field. It is shown if nothing else is wrong. */
  readonly ruleError: Message | undefined;
  /** The form's rules keep the user from editing the field. */
  readonly locked: boolean;
  readonly logic: FieldLogic;
  lookup(): PathInfo;
  /** Takes a new value, validates it, and then settles the field. */
  write(value: unknown, byUser: boolean): void;
  assume(value: unknown): void;
  /** Settles the field in step with the rest of the form. */
  refresh(): void;
  reset(): void;
  validate(): Promise<boolean>;
  markSecret(): void;
  checkContext(signal: AbortSignal): CheckContext;
}
