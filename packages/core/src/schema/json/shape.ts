import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { own } from '../../store/same.ts';
import { intersection, union } from '../combine.ts';
import { instanceOf } from '../instances.ts';
import { limited, type Limit } from '../limits.ts';
import { container, leaf, literals, UNKNOWN, type Shape, type ValueType } from '../shape.ts';

interface Json {
  readonly $ref?: string;
  readonly type?: string | string[];
  readonly format?: string;
  readonly const?: unknown;
  readonly enum?: unknown[];
  readonly default?: unknown;
  /** The name of a class, which is no part of JSON Schema. */
  readonly instanceOf?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly anyOf?: Json[];
  readonly oneOf?: Json[];
  readonly allOf?: Json[] | undefined;
  readonly properties?: Record<string, Json>;
  readonly required?: string[];
  readonly additionalProperties?: Json | false;
  readonly items?: Json | false;
  readonly prefixItems?: Json[];
}

/** The shape of a schema that can describe itself as JSON Schema, as those of ArkType can. */
export function jsonShape(schema: StandardSchemaV1): Shape {
  // JSON has no dates, big integers or files. These options get them from ArkType.
  const libraryOptions = {
    fallback: {
      date: (): Json => ({ type: 'date' }),
      proto: ({ proto }: { proto: { name: string } }): Json => ({ instanceOf: proto.name }),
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
    // Libraries count a text in different units, so its limit gives no counter.
    const { maxLength } = shape;
    return { ...limited(shape, limitsOf(json)), maxLength, preset: json.default ?? shape.preset };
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
    if (alternatives && type !== 'string') return union(alternatives.map(read), true);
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
    return type
      ? leaf(type === 'integer' ? 'number' : (type as ValueType))
      : instanceOf(json.instanceOf);
  };
  return root ? read(root) : UNKNOWN;
}

function limitsOf(json: Json): Limit[] {
  const { minimum = json.minLength ?? json.minItems, format, type } = json;
  return [
    { min: minimum, max: json.maximum ?? json.maxLength ?? json.maxItems },
    { min: json.exclusiveMinimum, max: json.exclusiveMaximum, exclusive: true },
    { step: json.multipleOf ?? (type === 'integer' ? 1 : undefined), formatted: !!format },
  ];
}
