import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectFieldSettings } from '../field/settings.ts';
import { resolveText } from '../field/text-cell.ts';
import { readShape, readValidator } from '../schema/read.ts';
import { UNKNOWN, VALUE_TYPES } from '../schema/shape.ts';
import { expectSchema } from '../schema/standard.ts';
import type { Validator } from '../schema/validator.ts';
import { expectCallback, expectChoice, expectCount, expectThat } from '../store/options.ts';
import type { ErrorHandler } from '../store/report.ts';
import { isRecord, own } from '../store/same.ts';
import type { AnyFormDefinition, FormDefinition } from './definition.ts';
import { hintedShape, type TypeHint } from './hints.ts';
import { noField, PathDefinition, type PathSettings } from './path-definition.ts';
import { CONDITIONS, RULE_NAMES } from './rules.ts';

/**
 * Checks a definition and returns it, typed, for `createForm` and `parseForm`.
 *
 * @example
 * ```ts
 * const signup = defineForm({ schema, fields: { 'links.*.title': { maxLength: 30 } } });
 * ```
 */
export function defineForm<Schema extends StandardSchemaV1>(
  definition: FormDefinition<Schema>,
): FormDefinition<Schema> {
  readDefinition(definition);
  return definition;
}

/** A definition, checked and ready for use. */
export interface DefinitionReading {
  readonly root: PathDefinition;
  readonly validator: Validator;
  /** Some field has a rule. */
  readonly hasRules: boolean;
}

/** @param isForPost - The schema is run once and awaited, and the values are all in the post. */
export function readDefinition(
  definition: AnyFormDefinition,
  onError?: ErrorHandler,
  isForPost = false,
): DefinitionReading {
  expectThat(isRecord(definition), 'The definition', 'an object with a schema', definition);
  const { schema, fields = {}, showErrors, maxDepth = 32 } = definition;
  expectSchema(schema);
  expectThat(isRecord(fields), 'fields', 'an object of options by path', fields);
  expectChoice(showErrors, 'showErrors', ['blur', 'input', 'submit']);
  expectCount(maxDepth, 'maxDepth');
  expectCallback(definition.translate, 'translate');
  const shared = {
    fields: new Map(Object.entries(fields as Record<string, PathSettings | undefined>)),
    maxDepth,
    defaults: { showErrors },
    text: resolveText({}),
    onError,
  };
  const validator = readValidator(schema, { isAsync: isForPost });
  let shape = readShape(schema);
  if (shape === UNKNOWN) {
    const hints = [...shared.fields].flatMap(([pattern, given]): TypeHint[] =>
      given?.type ? [[pattern.split('.'), given.type]] : [],
    );
    const hinted = hintedShape(hints, [own(definition, 'initial')], isForPost);
    if (hinted !== UNKNOWN) shape = { ...hinted, optional: false };
  }
  const root = new PathDefinition(shared, shape);

  let hasRules = false;
  for (const [pattern, given] of shared.fields) {
    const place = placeOf(root, pattern);
    expectFieldSettings(given ?? {}, `fields["${pattern}"]`);
    expectOptionsFit(place);
    if (!RULE_NAMES.some((name) => own(place.settings, name))) continue;
    hasRules = true;
    if (place.parent && place.name !== '*') (place.parent.ruledKeys ??= []).push(place.name);
  }
  return { root, validator, hasRules };
}

function placeOf(root: PathDefinition, pattern: string): PathDefinition {
  return pattern.split('.').reduce((parent, key) => {
    const { type, uniform, keys } = parent.shape;
    const named = key !== '*';
    if (uniform && type === 'object' && (parent.byKey ??= named) !== named) {
      throw new RangeError(`"${pattern}": a record takes options by key or for *, not both.`);
    }
    const child = parent.child(key);
    if (child.notInSchema || (named && child.name === '*')) {
      throw noField(pattern, parent.pattern, uniform ? ['*'] : keys);
    }
    return child;
  }, root);
}

function expectOptionsFit(place: PathDefinition): void {
  const { settings, pattern } = place;
  const { maxLength, rules, transform } = settings;
  if ((maxLength ?? rules ?? transform) !== undefined && !place.isText('')) {
    throw new TypeError(`"${pattern}" is no text, so it takes no maxLength, rules or transform.`);
  }
  expectChoice(settings.type, 'type', VALUE_TYPES);
  if (settings.unanswered && place.type !== 'boolean') {
    throw new TypeError(`"${pattern}" is no boolean, so it cannot be unanswered.`);
  }
  resolveText(settings);
  for (const name of RULE_NAMES) {
    const rule = own(settings, name);
    const isFixed = typeof rule === 'boolean' && CONDITIONS.includes(name as never);
    if (!isFixed) expectCallback(rule, `${name} of "${pattern}"`);
  }
}
