import type { TextUnit } from '../../text/length.ts';
import { intersection, union } from '../combine.ts';
import { instanceOf, setOf } from '../instances.ts';
import { limited, type Limit } from '../limits.ts';
import { preprocessed } from '../preprocess.ts';
import { container, isValue, leaf, literals, TEXT, UNKNOWN, type Shape } from '../shape.ts';
import { behindLazy, isOmittable, stepsOf, type Part } from './part.ts';

const UNITS: Partial<Record<string, TextUnit>> = {
  length: 'utf16',
  graphemes: 'grapheme',
  code_points: 'codePoint',
  bytes: 'utf8',
};

export function valibotShape(part: Part): Shape {
  // A pipe is a copy of its first step. Engines read the step itself several times faster.
  const all = stepsOf(part);
  const first = all[0] ?? part;
  const steps = all.slice(1);
  if (steps[1]?.kind === 'schema' && steps[0]?.operation && /^(unknown|any)$/.test(first.type)) {
    const inner = valibotShape({ pipe: steps.slice(1) } as unknown as Part);
    // A plain transform of anything, before a schema, is how Valibot spells a preprocess.
    if (inner.type !== 'text')
      return { ...preprocessed(inner, steps[0].operation), omittable: false };
  }
  const shape = first.type === 'string' ? TEXT : ownShape(first);
  const limits: Limit[] = [];
  for (const step of steps) {
    // After a transform that is more than tidying, a limit is on something other than the input.
    if (step.kind === 'transformation' && !/trim|_case|normalize/.test(step.type)) break;
    limits.push(limitOf(step, shape));
  }
  return limited(shape, limits);
}

function limitOf({ type, requirement }: Part, shape: Shape): Limit {
  const bound = requirement as number;
  if (type === 'non_empty') return { min: 1 };
  if (type === 'multiple_of') return { step: bound };
  if (type.endsWith('integer')) return { step: 1 };
  const [, side, measure = ''] = /^(?:(min|gt|max|lt)_)?(.*)/.exec(type) ?? [];
  const unit = UNITS[measure];
  if (unit ?? (measure === 'value' && shape.type !== 'text')) {
    return {
      min: side === 'max' || side === 'lt' ? undefined : bound,
      max: side === 'min' || side === 'gt' ? undefined : bound,
      exclusive: side?.length === 2,
      unit,
    };
  }
  const isPattern = requirement instanceof RegExp;
  return {
    formatted: isPattern ? ''.search(requirement) < 0 : /^(url|credit_card|iban|isbn)$/.test(type),
    instant: type === 'iso_timestamp' ? {} : undefined,
  };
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
      // With a default, `null` stands for that and not for "no value".
      nullable: accepts(/null/, inner.nullable) && !(/null/.test(type) && isValue(part.default)),
      // An optional answers for a missing value before a default inside it is asked.
      preset:
        part.default ?? (/^(optional|nullish|exact|undef)/.test(type) ? undefined : inner.preset),
    };
  }
  if (entries) {
    const strict = type === 'strict_object';
    const rest = type === 'loose_object' ? ({ type: 'unknown' } as Part) : part.rest;
    return { ...container('object', entries, rest, valibotShape), strict };
  }
  if (items ?? item) return container('list', items ?? [], item ?? part.rest, valibotShape);

  switch (type) {
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date':
    case 'file':
      return leaf(type);
    case 'blob':
      return leaf('file');
    case 'instance':
      return instanceOf(part.class?.name);
    case 'set':
      return setOf(part.value, valibotShape);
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
