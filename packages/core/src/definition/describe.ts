import type { PathInfo } from '../field/path-info.ts';
import { cleared, refusesBlank, type Shape } from '../schema/shape.ts';
import type { PathDefinition } from './path-definition.ts';
import { readsSpecially, readText } from './read-text.ts';

/** @param at - Has the shape of the branch that is chosen when a text is read. */
export function describePath(
  place: PathDefinition,
  at: { readonly shape: Shape } = place,
): PathInfo {
  const { type, secret, shape, settings } = place;
  return {
    type,
    rowType: type === 'list' ? place.child(0).type : undefined,
    secret,
    empty: shape.nullable && cleared(shape) === null ? null : undefined,
    required: settings.required === true || refusesBlank(shape),
    min: shape.min,
    max: shape.max,
    step: shape.step,
    choices: shape.choices,
    ...(readsSpecially(shape) && { parse: (text: string) => readText(at.shape, text) }),
    ...((shape.optional || shape.nullable) && { optional: true }),
    ...(shape.instant && { instant: true }),
    ...(shape.readsText && { preprocessed: true }),
    ...(shape.collection === 'FileList' && { fileList: true }),
  };
}
