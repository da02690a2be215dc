import type { Issue, Key } from '../issues.ts';

export interface Input {
  readonly data: unknown;
  readonly path: readonly Key[];
  readonly parent: { readonly common: { readonly issues: Issue[]; readonly async: boolean } };
}

/** `dirty` has issues, but may still be refined. */
export interface Result {
  readonly status: 'valid' | 'dirty' | 'aborted';
  readonly value?: unknown;
}

export interface EffectContext {
  readonly path: readonly Key[];
  addIssue(issue: { readonly fatal?: boolean; readonly message?: string }): void;
}

type Effect = (value: unknown, context: EffectContext) => unknown;
type Length = { readonly value: number } | null;

export interface Check {
  readonly kind: string;
  readonly value?: number;
  readonly inclusive?: boolean;
  readonly regex?: RegExp;
  readonly local?: boolean;
  readonly precision?: number | null;
}

/** The properties that Keelform reads, of the definition of any schema. */
export interface Def {
  readonly typeName: string;
  readonly checks?: readonly Check[];
  readonly coerce?: boolean;
  readonly innerType?: Zod3;
  readonly defaultValue?: () => unknown;
  readonly catchValue?: () => unknown;
  readonly getter?: () => Zod3;
  readonly schema?: Zod3;
  readonly effect?: {
    readonly type: 'preprocess' | 'refinement' | 'transform';
    readonly refinement?: Effect;
    readonly transform?: Effect;
  };
  readonly in?: Zod3;
  readonly out?: Zod3;
  readonly shape?: () => Readonly<Record<string, Zod3>>;
  readonly unknownKeys?: 'strip' | 'strict' | 'passthrough';
  readonly catchall?: Zod3;
  /** The rows of an array, or what a brand is on. */
  readonly type?: Zod3;
  readonly minLength?: Length;
  readonly maxLength?: Length;
  readonly exactLength?: Length;
  readonly items?: readonly Zod3[];
  readonly rest?: Zod3 | null;
  readonly keyType?: Zod3;
  readonly valueType?: Zod3;
  readonly options?: readonly Zod3[];
  readonly discriminator?: string;
  readonly optionsMap?: ReadonlyMap<unknown, Zod3>;
  readonly left?: Zod3;
  readonly right: Zod3;
  readonly value?: unknown;
  readonly values?: Readonly<Record<string, unknown>>;
}

export interface Zod3 {
  readonly _def: Def;
  _parse(input: Input): Result | PromiseLike<Result>;
}

/** Such as `Optional`, for a `ZodOptional`. */
export const kindOf = ({ _def }: Zod3): string => _def.typeName.slice(3);

/** The schema in a wrapper, a brand or a lazy schema. */
export function unwrap(schema: Zod3): Zod3 | undefined {
  const { innerType, type, getter } = schema._def;
  return getter?.() ?? (kindOf(schema) === 'Branded' ? type : innerType);
}

/** The schema of an object's other keys, if it judges them. */
export function catchallOf({ _def: { catchall } }: Zod3): Zod3 | undefined {
  return catchall && kindOf(catchall) !== 'Never' ? catchall : undefined;
}
