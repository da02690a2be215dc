/** What a field needs from the form that it belongs to. */
export interface FieldHost {
  readonly path: string;
  /** The errors that the form's schema has for this field. */
  readonly schemaErrors: readonly string[];
  readonly serverErrors: readonly string[];
  /** How many asynchronous parts of the form's schema have yet to answer for this field. */
  readonly awaiting: number;
  /** The field is optional and has no value, or is not in use, so only the schema judges it. */
  readonly vacant: boolean;
  /** Takes a new value, validates it, and then settles the field. */
  write(value: unknown, byUser: boolean): void;
  /** Settles the field in step with the rest of the form. */
  refresh(): void;
  reset(): void;
  validate(): Promise<boolean>;
  markSecret(): void;
}
