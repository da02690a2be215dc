import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { own } from '../../store/same.ts';
import { container, leaf, literals, merge, union, UNKNOWN } from './shape.ts';
import type { Shape, ValueType } from './shape.ts';

interface Json {
  readonly $ref?: string;
  type?: string | string[];
  readonly format?: string;
  readonly const?: unknown;
  readonly enum?: unknown[];
  readonly default?: unknown;
  readonly anyOf?: Json[];
  readonly oneOf?: Json[];
  readonly allOf?: Json[];
  readonly properties?: Record<string, Json>;
  readonly required?: string[];
  readonly additionalProperties?: Json | false;
  readonly items?: Json | false;
  readonly prefixItems?: Json[];
}

/** JSON has no dates or big integers. These options make Zod and ArkType name them all the same. */
const libraryOptions = {
  unrepresentable: 'any',
  override: (context: { zodSchema: { _zod: { def: Json } }; jsonSchema: Json }): void => {
    const { type } = context.zodSchema._zod.def;
    if (type === 'date' || type === 'bigint') context.jsonSchema.type = type;
  },
  fallback: {
    date: (): Json => ({ type: 'date' }),
    default: ({ base, domain }: { base: Json; domain?: string }): Json =>
      domain === 'bigint' ? { type: domain } : base,
  },
};

/** The shape of a schema that can describe itself as JSON Schema, as those of Zod and ArkType can. */
export function jsonShape(schema: StandardSchemaV1): Shape {
  let root: Json | undefined;
  try {
    const { jsonSchema } = schema['~standard'] as Partial<StandardJSONSchemaV1.Props>;
    root = jsonSchema?.input({ target: 'draft-2020-12', libraryOptions });
  } catch {
    // The schema still validates. The form then takes its structure from the values.
  }

  const read = (json: Json): Shape => ({ ...bare(json), preset: json.default });
  const bare = (json: Json): Shape => {
    const { $ref, type, properties = {}, required = [], additionalProperties: rest } = json;
    if ($ref) return read($ref.split('/').slice(1).reduce<unknown>(own, root) ?? {});
    if (json.allOf) return merge(json.allOf.map(read));
    const alternatives = Array.isArray(type)
      ? type.map((one) => ({ ...json, type: one }))
      : (json.anyOf ?? json.oneOf);
    if (alternatives) {
      const options = alternatives.map(read);
      const tells = (key: string): boolean =>
        options.every((option) => option.type !== 'object' || option.child(key)?.choices);
      return union(options, merge(options).keys.find(tells));
    }
    if (type === 'null') return literals([null]);
    if (json.enum ?? 'const' in json) return literals(json.enum ?? [json.const]);
    if (type === 'array') {
      return container(
        'list',
        json.prefixItems ?? [],
        json.items === false ? undefined : json.items,
        read,
      );
    }
    if (type === 'object') {
      const needed = new Set(required);
      const entry = (child: Json, key: string): Shape =>
        needed.has(key) ? read(child) : { ...read(child), omittable: true, optional: true };
      const strict = rest === false;
      return { ...container('object', properties, strict ? undefined : rest, entry), strict };
    }
    if (type === 'string') return leaf(json.format === 'binary' ? 'file' : 'text');
    return type ? leaf(type === 'integer' ? 'number' : (type as ValueType)) : UNKNOWN;
  };
  return root ? read(root) : UNKNOWN;
}
