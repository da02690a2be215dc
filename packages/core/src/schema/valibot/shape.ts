import type { TextUnit } from '../../text/length.ts';
import { container, intersection, leaf, literals, union, UNKNOWN, type Shape } from '../shape.ts';
import { behindLazy, isOmittable, stepsOf, type Part } from './part.ts';

const LIMIT_UNITS: Partial<Record<string, TextUnit>> = {
  max_length: 'utf16',
  max_graphemes: 'grapheme',
  max_code_points: 'codePoint',
  max_bytes: 'utf8',
};

const TEXT = /* @__PURE__ */ leaf('text');

export function valibotShape(part: Part): Shape {
  // A pipe is a copy of its first step. Engines read the step itself several times faster.
  const steps = stepsOf(part);
  const shape = ownShape(steps[0] ?? part);
  if (shape.type !== 'text' || shape.maxLength) return shape;
  for (const { type, requirement } of steps) {
    // After a transform of the user's, a limit is on something other than the text.
    if (type.endsWith('transform')) break;
    const unit = LIMIT_UNITS[type];
    if (unit) return { ...shape, maxLength: { limit: requirement as number, unit } };
  }
  return shape;
}

function ownShape(part: Part): Shape {
  const { type, wrapped, entries, items, item, options } = part;
  if (wrapped) {
    const inner = valibotShape(wrapped);
    const accepts = (kind: RegExp, inside = false): boolean =>
      kind.test(type) ? !type.startsWith('non_') : inside;
    return {
      ...inner,
      omittable: isOmittable(part),
      optional: accepts(/optional|nullish|undefinedable/, inner.optional),
      nullable: accepts(/null/, inner.nullable),
      preset: part.default ?? inner.preset,
    };
  }
  if (entries) {
    const strict = type === 'strict_object';
    const rest = type === 'loose_object' ? ({ type: 'unknown' } as Part) : part.rest;
    return { ...container('object', entries, rest, valibotShape), strict };
  }
  if (items ?? item) return container('list', items ?? [], item ?? part.rest, valibotShape);

  switch (type) {
    case 'string':
      return TEXT;
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date':
    case 'file':
      return leaf(type);
    case 'blob':
      return leaf('file');
    case 'null':
      return literals([null]);
    case 'undefined':
      return literals([undefined]);
    case 'literal':
      return literals([part.literal]);
    case 'picklist':
    case 'enum':
      return literals(options ?? []);
    case 'record':
      return container('object', {}, part.value, valibotShape);
    case 'intersect':
      return intersection((options as Part[]).map(valibotShape));
    case 'union':
    case 'variant':
      return union((options as Part[]).map(valibotShape), part.key as string | undefined);
    default: {
      const inner = behindLazy(part);
      return inner ? { ...valibotShape(inner), omittable: false } : UNKNOWN;
    }
  }
}
