import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectFieldSettings } from '../../field/field-cell.ts';
import { expectSchema } from '../../field/schema.ts';
import { resolveText, type TextPlan } from '../../field/text-cell.ts';
import type { TextFieldSettings } from '../../field/text-field.ts';
import { expectChoice, expectCount, expectThat } from '../../store/options.ts';
import { isRecord } from '../../store/same.ts';
import type { AnyFormDefinition } from '../definition.ts';
import { jsonShape } from './json-shape.ts';
import type { QuickSchema } from './quick.ts';
import { UNKNOWN, VALUE_TYPES, type Shape, type ValueType } from './shape.ts';
import type { Split } from './split.ts';
import { valibotShape } from './valibot-shape.ts';
import { asValibot } from './valibot.ts';

export type SlotSettings = TextFieldSettings & { readonly type?: ValueType | undefined };

/** What all the slots of one form share. */
interface Blueprint {
  readonly fields: ReadonlyMap<string, SlotSettings | undefined>;
  readonly maxDepth: number;
  /** The settings of a field that has none of its own. */
  readonly defaults: SlotSettings;
  readonly text: TextPlan;
}

/** A place in the schema, such as `links.*.title`. All the rows of a list share their slots. */
export class Slot {
  readonly type: ValueType;
  readonly settings: SlotSettings;
  readonly pattern: string;
  readonly depth: number;
  /** The split of the schema here: undefined until it is asked for, null if there is none. */
  split: Split | null | undefined;
  /** Likewise, the quick form of the schema here. */
  quick: QuickSchema | null | undefined;
  /** A record whose options name its keys, so that each key needs a slot of its own. */
  byKey: boolean | undefined;
  private marked = false;
  private children: Map<string, Slot> | undefined;
  private plan: TextPlan | undefined;

  constructor(
    private readonly blueprint: Blueprint,
    readonly shape: Shape,
    readonly name = '',
    readonly parent?: Slot,
    /** The schema has no such key, though the values do. */
    readonly stray = false,
  ) {
    const { fields, defaults, maxDepth } = blueprint;
    const pattern = (this.pattern = parent?.parent ? `${parent.pattern}.${name}` : name);
    this.depth = parent ? parent.depth + 1 : 0;
    if (this.depth > maxDepth) {
      throw new RangeError(`"${pattern}" is over the limit of ${maxDepth} levels (maxDepth).`);
    }
    const given = fields.get(pattern);
    this.settings = given
      ? { ...given, showErrors: given.showErrors ?? defaults.showErrors }
      : defaults;
    this.type = given?.type ?? shape.type;
  }

  /** Whether the definition has options for this slot. */
  get configured(): boolean {
    return this.settings !== this.blueprint.defaults;
  }

  get secret(): boolean {
    return this.marked || !!this.settings.secret || !!this.parent?.secret;
  }

  get text(): TextPlan {
    const { maxLength } = this.shape;
    if (maxLength && this.settings.maxLength === undefined) {
      return (this.plan ??= {
        ...resolveText({ ...this.settings, maxLength: { ...maxLength, overflow: 'flag' } }),
        counterOnly: true,
      });
    }
    return (this.plan ??= this.configured ? resolveText(this.settings) : this.blueprint.text);
  }

  markSecret(): void {
    this.marked = true;
  }

  /** Whether a field here that holds `value` is a text field. */
  isText(value: unknown): boolean {
    if (this.type !== 'unknown') return this.type === 'text';
    const { maxLength, rules, transform } = this.settings;
    return typeof value === 'string' || (maxLength ?? rules ?? transform) !== undefined;
  }

  /** The slot of a child. A number is the index of a row. */
  child(key: string | number): Slot {
    const { shape } = this;
    const shared =
      !this.byKey && (shape.uniform || (typeof key === 'number' && !shape.keys.length));
    const name = shared ? '*' : String(key);
    let slot = this.children?.get(name);
    if (!slot) {
      const child = name === '__proto__' ? undefined : shape.child(name);
      slot = new Slot(this.blueprint, child ?? UNKNOWN, name, this, this.stray || !child);
      (this.children ??= new Map()).set(name, slot);
    }
    return slot;
  }
}

/** The error for a path that leaves the form below `parent`, where `keys` are the ways on. */
export function noField(path: string, parent: string, keys: readonly string[]): RangeError {
  const names = keys.slice(0, 20).sort().join(', ') + (keys.length > 20 ? ', …' : '');
  const owner = parent ? `"${parent}"` : 'This form';
  return new RangeError(
    `No field at "${path}". ${owner} has${names ? ': ' + names : ' no fields'}.`,
  );
}

function shapeOf(schema: StandardSchemaV1): Shape {
  const part = asValibot(schema);
  return part ? valibotShape(part) : jsonShape(schema);
}

/** Checks a definition, and returns the slot of the whole form. */
export function rootSlot(definition: AnyFormDefinition): Slot {
  expectThat(isRecord(definition), 'The definition', 'an object with a schema', definition);
  const { schema, fields = {}, showErrors, maxDepth = 32 } = definition;
  expectSchema(schema);
  expectThat(isRecord(fields), 'fields', 'an object of options by path', fields);
  expectChoice(showErrors, 'showErrors', ['blur', 'input', 'submit']);
  expectCount(maxDepth, 'maxDepth');
  const blueprint = {
    fields: new Map(Object.entries(fields as Record<string, SlotSettings>)),
    maxDepth,
    defaults: { showErrors },
    text: resolveText({}),
  };
  const root = new Slot(blueprint, shapeOf(schema));

  for (const pattern of Object.keys(fields)) {
    const slot = pattern.split('.').reduce((parent, key) => {
      const { type, uniform, keys } = parent.shape;
      const named = key !== '*';
      if (uniform && type === 'object' && (parent.byKey ??= named) !== named) {
        throw new RangeError(`"${pattern}": a record takes options by key or for *, not both.`);
      }
      const child = parent.child(key);
      if (child.stray || (named && child.name === '*')) {
        throw noField(pattern, parent.pattern, uniform ? ['*'] : keys);
      }
      return child;
    }, root);
    const { maxLength, rules, transform } = slot.settings;
    if ((maxLength ?? rules ?? transform) !== undefined && !slot.isText('')) {
      throw new TypeError(`"${pattern}" is no text, so it takes no maxLength, rules or transform.`);
    }
    expectFieldSettings(blueprint.fields.get(pattern) ?? {}, `fields["${pattern}"]`);
    expectChoice(slot.settings.type, 'type', VALUE_TYPES);
    resolveText(slot.settings);
  }
  return root;
}
