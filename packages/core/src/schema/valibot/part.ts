import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isThenable } from '../later.ts';
import type { Verdict } from '../validator.ts';

/** The properties that Keelform reads, of any Valibot schema or action. */
export interface Part extends StandardSchemaV1 {
  readonly kind: string;
  readonly type: string;
  readonly async?: boolean;
  readonly pipe?: readonly Part[];
  readonly wrapped?: Part;
  readonly default?: unknown;
  readonly fallback?: unknown;
  readonly getter?: (input?: unknown) => Part | Promise<Part>;
  readonly entries?: Readonly<Record<string, Part>>;
  readonly item?: Part;
  readonly items?: readonly Part[];
  readonly rest?: Part;
  readonly key?: unknown;
  readonly value?: Part;
  readonly options?: readonly unknown[];
  readonly literal?: unknown;
  readonly requirement?: unknown;
  readonly message?: unknown;
  readonly paths?: readonly (readonly (string | number)[])[];
  readonly class?: { readonly name: string };
  readonly operation?: (input: unknown) => unknown;
  /** The function that made it. */
  readonly reference: (entries: object) => Part;
  '~run': (dataset: Verdict, config: object) => Verdict | Promise<Verdict>;
}

/** The steps of a pipe, with pipes inside it written out. */
export function stepsOf(part: Part): readonly Part[] {
  const { pipe = [part] } = part;
  return pipe.some((step) => step.pipe) ? pipe.flatMap(stepsOf) : pipe;
}

/** Whether an object may lack the key that has this schema. */
export function isOmittable({ type }: Part): boolean {
  return type === 'optional' || type === 'exact_optional' || type === 'nullish';
}

/** The schema behind `v.lazy`, unless it depends on the input or has to be awaited. */
export function behindLazy({ getter }: Part): Part | undefined {
  const part = getter?.length === 0 ? getter() : undefined;
  return isThenable(part) ? undefined : part;
}
