import type { PathInfo } from '../field/path-info.ts';
import { refusesBlank } from '../schema/shape.ts';
import type { PathDefinition } from './path-definition.ts';

export function describePath(place: PathDefinition): PathInfo {
  const { type, secret, shape, settings } = place;
  return {
    type,
    rowType: type === 'list' ? place.child(0).type : undefined,
    secret,
    empty: shape.nullable && !shape.optional ? null : undefined,
    required: settings.required === true || refusesBlank(shape),
    min: shape.min,
    max: shape.max,
    step: shape.step,
    choices: shape.choices,
  };
}
