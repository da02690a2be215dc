import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FieldSettings, ShowErrors } from '../field/field.ts';
import type { TextFieldSettings } from '../field/text-field.ts';
import type { PathPattern, ValueAt } from './paths.ts';
import type { ValueType } from './schema/shape.ts';
import { rootSlot } from './schema/slot.ts';

/** The options of one field of a form, whose value has type `T`. */
export type FormFieldSettings<T> = (unknown extends T
  ? TextFieldSettings | FieldSettings<never>
  : [NonNullable<T>] extends [string]
    ? TextFieldSettings
    : FieldSettings<T>) & {
  /** What controls and `parseForm` read the value as, where the schema does not say. */
  readonly type?: ValueType | undefined;
};

/** What a form is, apart from its values. The browser and the server share it. */
export interface FormDefinition<Schema extends StandardSchemaV1> {
  /** A Valibot schema, which is run in parts, or any other Standard Schema, which is run whole. */
  readonly schema: Schema;
  /** Field options by path, with `*` for the rows of a list. */
  readonly fields?:
    | NoInfer<{
        readonly [P in PathPattern<StandardSchemaV1.InferInput<Schema>>]?: FormFieldSettings<
          [ValueAt<StandardSchemaV1.InferInput<Schema>, P>] extends [never]
            ? unknown
            : ValueAt<StandardSchemaV1.InferInput<Schema>, P>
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

/**
 * Checks a definition and returns it, typed, for `createForm` and `parseForm`.
 *
 * @example
 * ```ts
 * const signup = defineForm({ schema, fields: { 'links.*.title': { maxLength: 30 } } });
 * ```
 */
export function defineForm<Schema extends StandardSchemaV1>(
  definition: FormDefinition<Schema>,
): FormDefinition<Schema> {
  rootSlot(definition);
  return definition;
}
