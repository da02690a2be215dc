import type { StandardSchemaV1 } from '@standard-schema/spec';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod-3';
import type { Script } from '../suites/typing.ts';
import { keystrokesOf, PASSWORD } from '../workload.ts';

const EMAIL = 'harbour.master@example.com';
const ROLES = ['skipper', 'mate', 'deckhand'] as const;

export interface Values {
  email: string;
  password: string;
  confirm: string;
  rows: { name: string; count: number; role: (typeof ROLES)[number]; note?: string | undefined }[];
}

/** The ordinary form in one schema library, with that library's default messages. */
export interface Library {
  readonly name: string;
  readonly schema: StandardSchemaV1<Values>;
  readonly email: StandardSchemaV1<string>;
}

/** Zod 3 spells all of this as Zod 4 does, but for the email. */
function withZod(name: string, zod: typeof z, email: z.ZodType<string, string>): Library {
  const row = zod.object({
    name: zod.string().trim().min(1),
    count: zod.number().int(),
    role: zod.enum(ROLES),
    note: zod.string().optional(),
  });
  const schema = zod
    .object({ email, password: zod.string().min(8), confirm: zod.string(), rows: zod.array(row) })
    .refine(({ password, confirm }) => password === confirm, { path: ['confirm'] });
  return { name, schema, email };
}

function withValibot(): Library {
  const email = v.pipe(v.string(), v.email(), v.maxLength(254));
  const row = v.object({
    name: v.pipe(v.string(), v.trim(), v.nonEmpty()),
    count: v.pipe(v.number(), v.integer()),
    role: v.picklist(ROLES),
    note: v.optional(v.string()),
  });
  const password = v.pipe(v.string(), v.minLength(8));
  const schema = v.pipe(
    v.object({ email, password, confirm: v.string(), rows: v.array(row) }),
    v.forward(
      v.partialCheck([['password'], ['confirm']], (all) => all.password === all.confirm),
      ['confirm'],
    ),
  );
  return { name: 'Valibot', schema, email };
}

export const zod4 = withZod('Zod 4', z, z.email().max(254));
export const zod3 = withZod('Zod 3', z3 as never, z3.string().email().max(254) as never);
export const valibot = withValibot();

/** Valid values for about `size` fields: three, and four in each row. */
export function initialValues(size: number): Values {
  const rows = Array.from({ length: Math.round((size - 3) / 4) }, (_, index) => ({
    name: `Sailor ${index}`,
    count: index,
    role: ROLES[index % ROLES.length] ?? 'mate',
    note: index % 2 ? undefined : 'Ashore',
  }));
  return { email: EMAIL, password: PASSWORD, confirm: PASSWORD, rows };
}

/** The paths of the fields beside the email. */
export function otherPaths({ rows }: Values): string[] {
  const inRows = rows.flatMap((row, index) =>
    Object.keys(row).map((key) => `rows.${index}.${key}`),
  );
  return ['password', 'confirm', ...inRows];
}

export function firstError(schema: StandardSchemaV1, value: unknown): string | undefined {
  return (schema['~standard'].validate(value) as StandardSchemaV1.Result<unknown>).issues?.[0]
    ?.message;
}

/** Typing the email. Each text must get the error that the library's own parse gives it. */
export function emailScript({ schema }: Library): Script {
  const errorOf = (email: string): string | undefined =>
    firstError(schema, { ...initialValues(10), email });
  return { texts: keystrokesOf(EMAIL), errorOf };
}
