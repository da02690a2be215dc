import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Key } from '../issues.ts';
import type { Bound } from '../limits.ts';

/** An issue before Zod has worded it. */
export interface RawIssue {
  path?: readonly Key[] | undefined;
  message?: string | undefined;
  /** True lets later checks run. False stops even those that have a `when`. */
  readonly continue?: boolean | undefined;
}

export interface Payload {
  readonly value: unknown;
  readonly issues: RawIssue[];
}

export type Run = (payload: Payload, context: object) => Payload | PromiseLike<Payload>;

/** The properties that Keelform reads, of the definition of any schema or check. */
export interface Def {
  readonly type: string;
  readonly checks?: readonly Zod4[];
  readonly coerce?: boolean;
  readonly innerType?: Zod4;
  readonly defaultValue?: unknown;
  readonly catchValue?: () => unknown;
  readonly in?: Zod4;
  readonly out: Zod4;
  readonly transform?: (value: unknown, payload: object) => unknown;
  readonly shape?: Readonly<Record<string, Zod4>>;
  readonly catchall?: Zod4;
  readonly element?: Zod4;
  readonly items?: readonly Zod4[];
  readonly rest?: Zod4 | null;
  readonly keyType?: Zod4;
  readonly valueType?: Zod4;
  readonly partial?: boolean;
  readonly options?: readonly Zod4[];
  readonly discriminator?: string;
  readonly left?: Zod4;
  readonly right: Zod4;

  readonly check?: string;
  readonly fn?: unknown;
  readonly when?: unknown;
  readonly format?: string;
  readonly pattern?: RegExp;
  readonly local?: boolean;
  readonly precision?: number | null;
  readonly value?: Bound;
  readonly inclusive?: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly length?: number;
  readonly size?: number;
}

/** A schema or check of Zod 4 or `zod/mini`. */
export interface Zod4 extends StandardSchemaV1 {
  /** `zod/mini` has no such method. */
  readonly catch?: (fallback: (context: { error: unknown }) => unknown) => Zod4;
  readonly _zod: {
    readonly def: Def;
    readonly constr: new (def: object) => Zod4;
    readonly version: { readonly minor: number };
    readonly bag: { readonly Class?: { readonly name: string } };
    /** Set if an object may lack the key that has this schema. */
    readonly optin?: string;
    readonly values?: ReadonlySet<unknown>;
    readonly propValues?: Readonly<Partial<Record<string, ReadonlySet<unknown>>>>;
    /** What `z.lazy` stands for. */
    readonly innerType?: Zod4;
    /** `parse`, and then the checks. `zod/compile` wraps it. */
    run: Run & { readonly __originalRun?: Run };
    parse: Run;
  };
}

export const defOf = (schema: Zod4): Def => schema._zod.def;

/** The checks of a schema. One such as `z.email()` is its own first check. */
export function checksOf(schema: Zod4): readonly Def[] {
  const def = defOf(schema);
  const checks = def.checks?.map(defOf) ?? [];
  return def.check ? [def, ...checks] : checks;
}

/** Whether `z.compile` has made the schema, or `zod/compile` is compiling every schema. */
export function isCompiled(schema: Zod4): boolean {
  const config = (globalThis as { __zod_globalConfig?: { postProcessor?: unknown } })
    .__zod_globalConfig;
  return !!(schema._zod.run.__originalRun ?? config?.postProcessor);
}
