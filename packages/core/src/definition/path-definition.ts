import { differsBy } from '../field/settings.ts';
import { resolveText, type TextPlan } from '../field/text-cell.ts';
import type { TextFieldSettings } from '../field/text-field.ts';
import type { Key } from '../schema/issues.ts';
import { UNKNOWN, type Shape, type ValueType } from '../schema/shape.ts';
import type { ErrorHandler } from '../store/report.ts';
import { isList, isRecord, own } from '../store/same.ts';
import { safeTransform } from '../text/transform.ts';
import type { PathOutline } from './outline.ts';
import type { AnyGet, FieldRules } from './rules.ts';

export type PathSettings = TextFieldSettings &
  FieldRules<unknown, AnyGet> & {
    readonly type?: ValueType | undefined;
    readonly unanswered?: boolean | undefined;
  };

/** What all the paths of one form share. */
export interface SharedSettings {
  readonly fields: ReadonlyMap<string, PathSettings | undefined>;
  readonly maxDepth: number;
  /** The settings of a field that has none of its own. */
  readonly defaults: PathSettings;
  readonly text: TextPlan;
  readonly onError: ErrorHandler;
}

export const INDEX = /^(0|[1-9]\d*)$/;

/**
 * What the schema and the field options say of one place, such as `links.*.title`. All the rows of
 * a list share theirs. Each is made when it is first asked for, so a schema may hold itself.
 */
export class PathDefinition implements PathOutline {
  // Few places have what is only `declare`d here, and the others are spared its memory.
  readonly settings: PathSettings;
  /** The place above whose `equals` compares this one as part of a whole. */
  declare readonly comparedAt: PathDefinition | undefined;
  /** A record whose options name its keys, so that each key needs a definition of its own. */
  declare byKey: boolean | undefined;
  /** The keys below that have a rule, which applies even if the values lack the key. */
  declare ruledKeys: string[] | undefined;
  /** The schema has no such key, though the values do. */
  declare notInSchema: boolean | undefined;
  shape: Shape = UNKNOWN;
  declare private markedSecret: true | undefined;
  declare private children: Map<string, PathDefinition> | undefined;
  declare private plan: TextPlan | undefined;

  constructor(
    private readonly shared: SharedSettings,
    shape: Shape | undefined,
    readonly name = '',
    readonly parent?: PathDefinition,
  ) {
    const { fields, defaults, maxDepth } = shared;
    if (this.depth > maxDepth) {
      throw new RangeError(`"${this.pattern}" is over the limit of ${maxDepth} levels (maxDepth).`);
    }
    const given = fields.size ? fields.get(this.pattern) : undefined;
    this.settings = given
      ? { ...given, showErrors: given.showErrors ?? defaults.showErrors }
      : defaults;
    if (parent?.comparedAt ?? parent?.settings.equals)
      this.comparedAt = parent.comparedAt ?? parent;
    this.reshape(shape);
  }

  get pattern(): string {
    const { parent, name } = this;
    return parent?.parent ? `${parent.pattern}.${name}` : name;
  }

  get type(): ValueType {
    return this.settings.type ?? this.shape.type;
  }

  get keys(): readonly string[] {
    return this.shape.keys;
  }

  get choices(): readonly unknown[] | undefined {
    return this.shape.choices;
  }

  get nullable(): boolean {
    return !!(this.shape.nullable ?? this.shape.hinted);
  }

  get hasDefault(): boolean {
    return this.shape.preset !== undefined;
  }

  get maxSize(): number {
    return this.text.open.maxSize;
  }

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  /** Whether the definition has options for this place. */
  get configured(): boolean {
    return this.settings !== this.shared.defaults;
  }

  get secret(): boolean {
    const { secret, format } = this.settings;
    return !!this.markedSecret || !!secret || !!format?.secret || !!this.parent?.secret;
  }

  get derived(): boolean {
    return !!this.settings.derive || !!this.parent?.derived;
  }

  get text(): TextPlan {
    const { maxLength } = this.shape;
    if (maxLength && this.settings.maxLength === undefined) {
      return (this.plan ??= {
        ...resolveText({ ...this.settings, maxLength: { ...maxLength, overflow: 'flag' } }),
        counterOnly: true,
      });
    }
    return this.configured ? (this.plan ??= resolveText(this.settings)) : this.shared.text;
  }

  markSecret(): void {
    this.markedSecret = true;
  }

  /** Takes what a schema expects here and below, or undefined if it has no such key. */
  reshape(shape: Shape | undefined): void {
    this.shape = this.underOptions(shape ?? UNKNOWN);
    const isUnknown = !shape || !!this.parent?.notInSchema;
    if (isUnknown || this.notInSchema) this.notInSchema = isUnknown;
    if (this.plan) this.plan = undefined;
    this.children?.forEach((child, name) => child.reshape(this.shapeAt(name)));
  }

  /** The shape here in one alternative of the parent, or undefined if that has no such key. */
  shapeIn(option: Shape | undefined): Shape | undefined {
    if (option === this.parent?.shape) return this.shape;
    const shape = option?.child(this.name === '*' ? '0' : this.name);
    return shape && this.underOptions(shape);
  }

  /** A text as a control would hold it, had it been typed: with LF for a line break, transformed. */
  asTyped(given: string): string {
    const text = given.includes('\r') ? given.replace(/\r\n?/g, '\n') : given;
    const { transform } = this.settings;
    if (!transform || text.length > this.maxSize) return text;
    return safeTransform(transform, this.shared.onError)(text);
  }

  /** Whether a field here that holds `value` is a text field. */
  isText(value: unknown): boolean {
    if (this.type !== 'unknown') return this.type === 'text';
    const { maxLength, rules, transform } = this.settings;
    return typeof value === 'string' || (maxLength ?? rules ?? transform) !== undefined;
  }

  /** The definition of a child, whether the schema has it or not. A number is the index of a row. */
  child(key: Key): PathDefinition {
    const { shape } = this;
    const alike = !this.byKey && (shape.uniform || (typeof key === 'number' && !shape.keys.length));
    const name = alike ? '*' : String(key);
    let child = this.children?.get(name);
    if (!child) {
      child = new PathDefinition(this.shared, this.shapeAt(name), name, this);
      (this.children ??= new Map()).set(name, child);
    }
    return child;
  }

  find(key: string): PathDefinition | undefined {
    const { type } = this;
    const isIndex = type !== 'object' && INDEX.test(key);
    if (key === '__proto__' || (type === 'list' && !isIndex)) return undefined;
    const child = this.child(isIndex ? +key : key);
    return child.notInSchema ? undefined : child;
  }

  /** {@link find} for a dotted path. */
  findPath(path: string): PathDefinition | undefined {
    return path.split('.').reduce<PathDefinition | undefined>((at, key) => at?.find(key), this);
  }

  differs(a: unknown, b: unknown): boolean {
    if (a === b) return false;
    const inside = (key: Key): boolean => this.child(key).differs(own(a, key), own(b, key));
    if (typeof a === 'object' && !this.settings.equals) {
      if (isList(a) && isList(b)) return a.length !== b.length || a.some((_, at) => inside(at));
      if (isRecord(a) && isRecord(b)) return Object.keys({ ...a, ...b }).some(inside);
    }
    return differsBy(this.settings, a, b, this.shared.onError);
  }

  private underOptions(shape: Shape): Shape {
    const { type, unanswered } = this.settings;
    if (unanswered) return { ...shape, type: type ?? shape.type, blank: () => undefined };
    if (!type || (type === shape.type && !shape.readsText)) return shape;
    const hinted = type !== shape.type;
    return { ...shape, type, hinted, readsText: undefined, blank: undefined };
  }

  private shapeAt(name: string): Shape | undefined {
    return name === '__proto__' ? undefined : this.shape.child(name);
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
