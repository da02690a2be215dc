import { isBlank, same } from '../../store/same.ts';
import { intersection, piped, union } from '../combine.ts';
import { instanceOf, setOf } from '../instances.ts';
import { limited, type Limit } from '../limits.ts';
import { preprocessed } from '../preprocess.ts';
import { container, leaf, literals, TEXT, UNKNOWN, type Shape, type ValueType } from '../shape.ts';
import { checksOf, defOf, type Def, type Payload, type Zod4 } from './internals.ts';

export function zod4Shape(schema: Zod4): Shape {
  const { optin, version } = schema._zod;
  const unit = version.minor < 5 ? 'utf16' : 'codePoint';
  const shape = ownShape(schema);
  // The size of a file is no bound on its value.
  const checks = shape.type === 'file' ? [] : checksOf(schema);
  return limited(
    !optin === !shape.omittable ? shape : { ...shape, omittable: !!optin },
    checks.map((check) => limitOf(check, unit)),
  );
}

function limitOf(def: Def, unit: 'utf16' | 'codePoint'): Limit {
  const { check, value, format = '', length = def.size } = def;
  if (check === 'greater_than') return { min: value, exclusive: !def.inclusive };
  if (check === 'less_than') return { max: value, exclusive: !def.inclusive };
  if (check === 'multiple_of') return { step: value as number };
  if (check === 'number_format') return { step: format.includes('int') ? 1 : undefined };
  return {
    min: def.minimum ?? length,
    max: def.maximum ?? length,
    unit,
    formatted: check === 'string_format' && (!def.pattern || ''.search(def.pattern) < 0),
    instant: format === 'datetime' && !def.local ? { precision: def.precision } : undefined,
  };
}

function ownShape(schema: Zod4): Shape {
  const { def, values, bag, innerType = def.innerType } = schema._zod;
  const { type, catchall, element, valueType } = def;
  if (innerType) return wrapped(def, zod4Shape(innerType));
  if (def.in) {
    const first = defOf(def.in);
    if (first.type === 'transform') return preprocessed(zod4Shape(def.out), first.transform);
    // A codec has its transform between the two.
    return piped(zod4Shape(def.in), def.transform ? UNKNOWN : zod4Shape(def.out));
  }
  if (def.shape) {
    const strict = catchall && defOf(catchall).type === 'never';
    return { ...container('object', def.shape, strict ? undefined : catchall, zod4Shape), strict };
  }
  if (element ?? def.items) {
    return container('list', def.items ?? [], element ?? def.rest ?? undefined, zod4Shape);
  }
  if (type === 'set') return setOf(valueType, zod4Shape);
  if (type === 'record') {
    const keys = def.partial ? undefined : def.keyType?._zod.values;
    const entries = Object.fromEntries([...(keys ?? [])].map((key) => [key as string, valueType]));
    return container('object', entries, keys ? undefined : valueType, zod4Shape);
  }
  if (def.options) return union(def.options.map(zod4Shape), def.discriminator ?? true);
  if (def.left) return intersection([def.left, def.right].map(zod4Shape));
  if (values) return literals([...values]);
  if (/^(string|template_literal)$/.test(type)) return TEXT;
  if (!/^(number|bigint|boolean|date|file)$/.test(type)) return instanceOf(bag.Class?.name);
  return { ...leaf(type as ValueType), coerces: def.coerce };
}

function wrapped(def: Def, inner: Shape): Shape {
  const { type, innerType, catchValue } = def;
  if (type === 'nullable') return { ...inner, nullable: true };
  if (/^(lazy|readonly)$/.test(type)) return inner;
  const optional = type !== 'nonoptional';
  let { preset } = inner;
  if (catchValue?.length === 0) preset ??= catchValue;
  if (type.endsWith('fault')) {
    const given = def.defaultValue ?? null;
    const isInput = given !== null && (type === 'prefault' || takes(innerType as Zod4, given));
    preset = isInput ? () => def.defaultValue : undefined;
  }
  return { ...inner, optional, preset };
}

/**
 * Whether a form can start with a default as its value. Zod gives a default as it is, where an
 * input is judged and transformed, so one that would not come through has to stay "no value".
 * None of the application's refinements is called to find out.
 */
function takes(schema: Zod4, value: unknown): boolean {
  const defs = layersOf(schema);
  if (defs.some((def) => def.in)) return false;
  if (defs.some(({ check }) => check === 'custom')) return value !== '';
  // An object, or a list with rows, has to be shown for the user to edit it.
  const isContainer = typeof value === 'object' && !(value instanceof Date);
  if (isContainer && !(Array.isArray(value) && isBlank(value))) return true;
  const result = schema._zod.run({ value, issues: [] }, {}) as Payload;
  return !result.issues.length && same(result.value, value);
}

/** The definitions of a schema, of what it wraps or offers as alternatives, and of their checks. */
function layersOf(schema: Zod4): readonly Def[] {
  const { def, innerType = def.innerType } = schema._zod;
  const inner = [innerType, def.left, def.right, def.options].flat();
  return [def, ...checksOf(schema), ...inner.flatMap((one) => (one ? layersOf(one) : []))];
}
