import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { CheckContext } from '../field/check.ts';
import type { FieldSettings, ShowErrors } from '../field/field.ts';
import type { TextFieldSettings } from '../field/text-field.ts';
import type { ValueType } from '../schema/shape.ts';
import type { TranslateOptions } from '../text/message.ts';
import type { PathPattern, ValueAt } from './paths.ts';
import type { FieldRules, Get } from './rules.ts';

/** What a check in a form is given: `get` too, once the form's values are known. */
export type FormCheckContext<Getter> = [Getter] extends [never]
  ? CheckContext
  : CheckContext & { readonly get: Getter };

/** The options of one field of a form, whose value has type `T`. */
export type FormFieldSettings<T, Getter = never> = (unknown extends T
  ? TextFieldSettings<FormCheckContext<Getter>> | FieldSettings<never, FormCheckContext<Getter>>
  : [NonNullable<T>] extends [string]
    ? TextFieldSettings<FormCheckContext<Getter>>
    : FieldSettings<T, FormCheckContext<Getter>>) &
  FieldRules<[NonNullable<T>] extends [string] ? string : T, Getter> & {
    /** What controls and `parseForm` read the value as, where the schema does not say. */
    readonly type?: ValueType | undefined;
    /**
     * A boolean starts with no value, and not as `false`, so that the schema refuses it until the
     * user has chosen. This is for a yes and a no, as two radio buttons or in a select.
     * @default false
     */
    readonly unanswered?: boolean | undefined;
  };

/** What a form is, apart from its values. The browser and the server share it. */
export interface FormDefinition<Schema extends StandardSchemaV1> extends TranslateOptions {
  /** A Zod or Valibot schema, which is run in parts, or any other Standard Schema, run whole. */
  readonly schema: Schema;
  /** Field options and rules by path, with `*` for the rows of a list. */
  readonly fields?:
    | NoInfer<{
        readonly [P in PathPattern<StandardSchemaV1.InferInput<Schema>>]?: FormFieldSettings<
          [ValueAt<StandardSchemaV1.InferInput<Schema>, P>] extends [never]
            ? unknown
            : ValueAt<StandardSchemaV1.InferInput<Schema>, P>,
          Get<StandardSchemaV1.InferInput<Schema>, P>
        >;
      }>
    | undefined;
  /**
   * When errors are first shown, in the fields that do not say.
   * @default 'blur'
   */
  readonly showErrors?: ShowErrors | undefined;
  /**
   * The most segments that a path may have.
   * @default 32
   */
  readonly maxDepth?: number | undefined;
}

/** A definition whose types do not matter. */
export type AnyFormDefinition = Omit<FormDefinition<StandardSchemaV1>, 'fields'> & {
  readonly fields?: object | undefined;
};
