import * as v from 'valibot';
import { z } from 'zod';

export const PASSWORD = 'correctHorse9!battery';

/** The text after each keystroke. The first replaces what the last round left. */
export function keystrokesOf(text: string): string[] {
  // Joining gives a flat string, as a browser does; a slice would point into its source.
  return Array.from(text, (_, index) => Array.from(text.slice(0, index + 1)).join(''));
}

export const KEYSTROKES: readonly string[] = keystrokesOf(PASSWORD);

export const SHORT = 'Use at least 12 characters.';
export const NO_CAPITAL = 'Add a capital letter.';
export const NO_DIGIT = 'Add a digit.';
export const NO_SYMBOL = 'Add a symbol.';
export const MISMATCH = 'The passwords differ.';
export const REQUIRED = 'Required.';

export const CAPITAL = /[A-Z]/;
export const DIGIT = /\d/;
export const SYMBOL = /[!&^%$#@()/]/;

/** One form, for each library to build in its own way. */
export interface Workload {
  /** The number of fields, the password among them. */
  readonly size: number;
  /** A second field, already filled in, must equal the password. */
  readonly confirm?: boolean;
  /** A password that passes is also checked by a request, 300 ms after the last keystroke. */
  readonly check?: boolean;
  /** The form is validated by a Zod schema. */
  readonly zod?: boolean;
}

/** A form of some library, with its subscribers attached. */
export interface Subject {
  /** Makes an edit to the password. Once it returns or resolves, the errors can be read. */
  readonly type: (text: string) => unknown;
  /** The first error of the password or, if it has none, of its confirmation. */
  readonly error: () => string | undefined;
  /** Validates every field and submits. Resolves to whether the handler ran. */
  readonly submit: () => Promise<boolean>;
  readonly dispose?: () => void;
}

export interface Contender {
  readonly name: string;
  /** Does what an application does once, such as building a schema, and returns a form maker. */
  readonly prepare: (workload: Workload) => () => Subject;
}

/** The password's checks as a field-level rule. It stops at the first failure. */
export function passwordError(text: string): string | undefined {
  if (text.length < 12) return SHORT;
  if (!CAPITAL.test(text)) return NO_CAPITAL;
  if (!DIGIT.test(text)) return NO_DIGIT;
  return SYMBOL.test(text) ? undefined : NO_SYMBOL;
}

export const requiredError = (text: string): string | undefined => (text ? undefined : REQUIRED);

export function expectedError(text: string, { confirm }: Workload): string | undefined {
  return passwordError(text) ?? (confirm && text !== PASSWORD ? MISMATCH : undefined);
}

/** {@link passwordError}, which also restarts the timer of a request if the workload has one. */
export function passwordRule({ check }: Workload): (text: string) => string | undefined {
  if (!check) return passwordError;
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (text) => {
    const error = passwordError(text);
    clearTimeout(timer);
    if (!error) timer = setTimeout(() => undefined, 300);
    return error;
  };
}

/** The fields beside the password and its confirmation. */
export function otherNames({ size, confirm }: Workload): string[] {
  return Array.from({ length: size - (confirm ? 2 : 1) }, (_, index) => `field${index}`);
}

export function initialValues(workload: Workload): Record<string, string> {
  const others = Object.fromEntries(otherNames(workload).map((name) => [name, 'text']));
  return { password: PASSWORD, ...(workload.confirm && { confirm: PASSWORD }), ...others };
}

export const valibotPassword = v.pipe(
  v.string(),
  v.minLength(12, SHORT),
  v.regex(CAPITAL, NO_CAPITAL),
  v.regex(DIGIT, NO_DIGIT),
  v.regex(SYMBOL, NO_SYMBOL),
);

export type Values = Record<string, string>;

export function valibotSchema(
  workload: Workload,
  password: v.GenericSchema<string> = valibotPassword,
): v.GenericSchema<Values> {
  const entries: Record<string, v.GenericSchema<string>> = { password };
  if (workload.confirm) entries.confirm = v.string();
  for (const name of otherNames(workload)) entries[name] = v.pipe(v.string(), v.nonEmpty(REQUIRED));
  const object = v.object(entries);
  if (!workload.confirm) return object;
  const typed = object as unknown as v.GenericSchema<{ password: string; confirm: string }>;
  return v.pipe(
    typed,
    v.forward(
      v.partialCheck([['password'], ['confirm']], (all) => all.password === all.confirm, MISMATCH),
      ['confirm'],
    ),
  );
}

export function zodSchema(workload: Workload): z.ZodType<Values, Values> {
  const password = z
    .string()
    .min(12, SHORT)
    .regex(CAPITAL, NO_CAPITAL)
    .regex(DIGIT, NO_DIGIT)
    .regex(SYMBOL, NO_SYMBOL);
  const others = otherNames(workload).map((name) => [name, z.string().min(1, REQUIRED)] as const);
  return z.object({ password, ...Object.fromEntries(others) });
}
