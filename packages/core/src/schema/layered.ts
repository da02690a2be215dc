import { fieldKeys, isList, own } from '../store/same.ts';
import type { Key } from './issues.ts';
import type { Answer, Place, Refinement, Split, Traits, Validator } from './validator.ts';

/** The children of an object, record, list or tuple schema. */
export interface Members<Schema> {
  /** By key, or by index in a list. */
  readonly entries: Readonly<Record<string, Schema>> | readonly Schema[];
  /** The schema of the other keys or rows. */
  readonly rest?: Schema | undefined;
  /** Other keys are left out of the output, and are no error. */
  readonly strips?: boolean;
  readonly maxRows?: number;
}

/**
 * A library whose schemas are layers: wrappers, pipes and refinements around an object or list.
 * There is one for each reading of a schema.
 */
export interface Library<Schema> {
  readonly traits: Traits;
  /** Makes the function that runs a schema whole. */
  runner(schema: Schema): (value: unknown, place: Place) => Answer;
  /** The next layer, to which this one hands an object or list as it is. */
  inner(schema: Schema, read: (key: string) => unknown): Schema | undefined;
  members(schema: Schema): Members<Schema> | undefined;
  /**
   * What the layers do once the children have been run, or undefined if that cannot be run alone.
   *
   * @param layers - The innermost first.
   * @param isOutputUnused - As at the root of a live form, so transforms at the end can be left out.
   */
  refinements(
    layers: readonly Schema[],
    isOutputUnused: boolean,
  ): readonly Refinement[] | undefined;
}

/** What taking a schema apart has found so far. */
interface KnownLayers<Schema> {
  /** A lazy schema may make a new inner one each time that it is asked. */
  readonly inners: Map<Schema, Schema | undefined>;
  /** By the innermost layer, of which a discriminated union has one for each branch. */
  readonly splits: Map<Schema, Split | undefined>;
}

/**
 * What a validator serves: the root of a live form, whose output is not used, one other value, or
 * the same place in each row of a list.
 */
type Role = 'liveRoot' | 'single' | 'shared';

/** The validator of any {@link Library}. It reads its schema only as far as it is asked to. */
export class LayeredValidator<Schema> implements Validator {
  /** Null after the first run: most fields are never edited, and need not keep one. */
  private runner: ((value: unknown, place: Place) => Answer) | null | undefined;
  declare private known: KnownLayers<Schema> | undefined;

  constructor(
    private readonly library: Library<Schema>,
    private readonly schema: Schema,
    private readonly role: Role,
  ) {}

  get traits(): Traits {
    return this.library.traits;
  }

  run(value: unknown, place: Place): Answer {
    if (this.runner) return this.runner(value, place);
    const runner = this.library.runner(this.schema);
    this.runner = this.runner === null ? runner : null;
    return runner(value, place);
  }

  split(read: (key: string) => unknown): Split | undefined {
    const layers: Schema[] = [];
    const chosenBy: string[] = [];
    const readTag = (key: string): unknown => {
      chosenBy.push(key);
      return read(key);
    };
    this.known ??= { inners: new Map(), splits: new Map() };
    const { inners, splits } = this.known;
    for (let layer: Schema | undefined = this.schema; layer;) {
      layers.unshift(layer);
      const tags = chosenBy.length;
      const inner: Schema | undefined = inners.get(layer) ?? this.library.inner(layer, readTag);
      if (chosenBy.length === tags) inners.set(layer, inner);
      layer = inner;
    }
    const core = layers[0] as Schema;
    if (!splits.has(core)) splits.set(core, this.takeApart(layers, [...new Set(chosenBy)]));
    return splits.get(core);
  }

  private takeApart(layers: readonly Schema[], chosenBy: readonly string[]): Split | undefined {
    const { library, role } = this;
    const members = library.members(layers[0] as Schema);
    const refinements = members && library.refinements(layers, role === 'liveRoot');
    if (!refinements) return undefined;

    const { entries, rest, strips, maxRows = Infinity } = members;
    const keys = fieldKeys(entries);
    const children = new Map<Schema, Validator>();
    return {
      kind: isList(entries) ? 'list' : 'object',
      keys,
      otherKeys: rest ? 'judged' : strips ? 'ignored' : 'whole',
      rows: [keys.length, rest ? maxRows : keys.length],
      chosenBy,
      refinements,
      child(key: Key) {
        const named = own(entries, key) as Schema | undefined;
        if (named && role !== 'shared') return new LayeredValidator(library, named, 'single');
        const schema = (named ?? rest) as Schema;
        let child = children.get(schema);
        if (!child) children.set(schema, (child = new LayeredValidator(library, schema, 'shared')));
        return child;
      },
    };
  }
}
