import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { own } from '../../store/same.ts';
import { container, intersection, leaf, literals, merge, union, UNKNOWN } from '../shape.ts';
import type { Shape, ValueType } from '../shape.ts';

interface Json {
  readonly $ref?: string;
  type?: string | string[];
  readonly format?: string;
  readonly const?: unknown;
  readonly enum?: unknown[];
  readonly default?: unknown;
  /** Stands for a Zod default, by its position among those that were set aside. */
  preset?: number;
  readonly anyOf?: Json[];
  readonly oneOf?: Json[];
  readonly allOf?: Json[] | undefined;
  readonly properties?: Record<string, Json>;
  readonly required?: string[];
  readonly additionalProperties?: Json | false;
  readonly items?: Json | false;
  readonly prefixItems?: Json[];
}

interface ZodNode {
  readonly zodSchema: { _zod: { def: { type: string; defaultValue?: unknown } } };
  readonly jsonSchema: Json;
}

/** The shape of a schema that can describe itself as JSON Schema, as those of Zod and ArkType can. */
export function jsonShape(schema: StandardSchemaV1): Shape {
  const presets: (() => unknown)[] = [];
  // JSON has no dates, big integers or functions. These options get them from Zod and ArkType.
  const libraryOptions = {
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema: json }: ZodNode): void {
      const { def } = zodSchema._zod;
      const given = json.default ?? null;
      if (/^(date|bigint|undefined)$/.test(def.type)) json.type = def.type;
      if (given !== null && /fault|catch/.test(def.type)) {
        json.preset = presets.push(() => def.defaultValue ?? given) - 1;
      }
    },
    fallback: {
      date: (): Json => ({ type: 'date' }),
      default: ({ base, domain }: { base: Json; domain?: string }): Json =>
        domain === 'bigint' ? { type: domain } : base,
    },
  };
  let root: Json | undefined;
  try {
    const { jsonSchema } = schema['~standard'] as Partial<StandardJSONSchemaV1.Props>;
    root = jsonSchema?.input({ target: 'draft-2020-12', libraryOptions });
  } catch {
    // The schema still validates. The form then takes its structure from the values.
  }

  const read = (json: Json): Shape => {
    const shape = bare(json);
    return { ...shape, preset: presets[json.preset ?? -1] ?? json.default ?? shape.preset };
  };
  const bare = (json: Json): Shape => {
    const { $ref, type, allOf, properties, prefixItems, required = [] } = json;
    const { items = !prefixItems && {}, additionalProperties: rest } = json;
    if ($ref) return read($ref.split('/').slice(1).reduce<unknown>(own, root) ?? {});
    if (allOf) return intersection([{ ...json, allOf: undefined }, ...allOf].map(read));
    const alternatives = Array.isArray(type)
      ? type.map((one) => ({ ...json, type: one }))
      : (json.anyOf ?? json.oneOf);
    // The alternatives of a string are only its formats.
    if (alternatives && type !== 'string') {
      const options = alternatives.map(read);
      const tells = (key: string): boolean =>
        options.every((option) => option.type !== 'object' || option.child(key)?.choices);
      return union(options, merge(options).keys.find(tells));
    }
    if (type === 'null') return literals([null]);
    if (type === 'undefined') return literals([undefined]);
    if (json.enum ?? 'const' in json) return literals(json.enum ?? [json.const]);
    if (type === 'array') return container('list', prefixItems ?? [], items || undefined, read);
    if (type === 'object') {
      const needed = new Set(required);
      const entry = (child: Json, key: string): Shape =>
        needed.has(key) ? read(child) : { ...read(child), omittable: true, optional: true };
      const strict = rest === false;
      const entries = properties ?? Object.fromEntries(required.map((key) => [key, rest]));
      return { ...container('object', entries, strict ? undefined : rest, entry), strict };
    }
    if (type === 'string') return leaf(json.format === 'binary' ? 'file' : 'text');
    return type ? leaf(type === 'integer' ? 'number' : (type as ValueType)) : UNKNOWN;
  };
  return root ? read(root) : UNKNOWN;
}
