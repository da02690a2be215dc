import type { CheckResult } from '../field/check.ts';
import type { Path, PathPattern, ValueAt } from './paths.ts';

/** `T`, in a list for each `*` of `P` that is not a row on the way to the path `Own`. */
export type AcrossRows<T, P, Own> = P extends `${infer List}.*${infer Rest}`
  ? Own extends `${List}.*${infer OwnRest}`
    ? AcrossRows<T, Rest, OwnRest>
    : AcrossRows<T, Rest, ''>[]
  : T;

/**
 * Reads a value of the form for the rule at the path `Own`, which runs again when that value
 * changes. In a row, `*` is that row. Elsewhere it is every row, and gives a list. A hidden or
 * disabled field reads as blank, since the server never learns its value.
 */
export type Get<Values, Own extends string = ''> = <P extends PathPattern<Values> | Path<Values>>(
  path: P,
) => AcrossRows<ValueAt<Values, P>, P, Own>;

/** Whether something holds: always, never, or by the form's values. */
export type Condition<Getter> = boolean | ((get: Getter) => unknown);

/** The rules of one field of a form, whose value has type `T`. */
export interface FieldRules<T, Getter> {
  /** It is not shown, judged or in the output, and keeps its value. Holds for all below it. */
  readonly hidden?: Condition<Getter> | undefined;
  /** As `hidden`, but it is shown. */
  readonly disabled?: Condition<Getter> | undefined;
  /** The user cannot edit it, or anything below it. */
  readonly readOnly?: Condition<Getter> | undefined;
  /** It must not be empty, though the schema allows that. */
  readonly required?: Condition<Getter> | undefined;
  /** Works the value out from others, on the server too. The user cannot edit it. */
  readonly derive?: ((get: Getter) => T | undefined) | undefined;
  /** Gives a message that is shown but never blocks. It does not run on the server. */
  warn?(value: T, get: Getter): CheckResult;
}

export const CONDITIONS = ['hidden', 'disabled', 'readOnly', 'required'] as const;
export const RULE_NAMES = [...CONDITIONS, 'derive', 'warn'] as const;
export type RuleName = (typeof RULE_NAMES)[number];

/** A {@link Get} whose types do not matter. */
export type AnyGet = (path: string) => unknown;
