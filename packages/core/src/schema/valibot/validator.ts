import type { StandardSchemaV1 } from '@standard-schema/spec';
import { getGlobalConfig } from 'valibot';
import { NONE } from '../../store/same.ts';
import type { Issue, Key } from '../issues.ts';
import { resolved } from '../shape.ts';
import { ANY_ROW } from '../validator.ts';
import type { Refinement, Split, Validator, Verdict } from '../validator.ts';
import { isOmittable, type Part } from './part.ts';
import { quickSchema, type QuickSchema } from './quick.ts';
import { OF_LENGTH, splitSchema, type Pieces } from './split.ts';

export class ValibotValidator implements Validator {
  /** Each is undefined until it is asked for, and null if there is none. */
  private pieces: Split | null | undefined;
  private quick: QuickSchema | null | undefined;
  private hasRun = false;

  constructor(
    private readonly part: Part,
    private readonly isRoot = false,
  ) {}

  run(value: unknown, inObject: boolean): Verdict | PromiseLike<Verdict> {
    const { part } = this;
    // Making the quick form pays only for a schema that runs again and again.
    if (typeof value === 'string' && this.hasRun) {
      if (this.quick === undefined) this.quick = part.async ? null : quickSchema(part);
      const issues = this.quick?.(value);
      if (issues) return { value, typed: true, issues };
    }
    this.hasRun = true;
    if (value === undefined && inObject && isOmittable(part)) {
      // The key is left out of the values, and Valibot runs nothing for it but its default.
      if (part.default === undefined) return { value: resolved(part.fallback), typed: true };
      if (part.type === 'exact_optional') value = resolved(part.default);
    }
    return (part as unknown as StandardSchemaV1)['~standard'].validate(value);
  }

  split(): Split | undefined {
    if (this.pieces === undefined) {
      const pieces = splitSchema(this.part, this.isRoot);
      this.pieces = pieces ? toSplit(pieces) : null;
    }
    return this.pieces ?? undefined;
  }
}

function toSplit({ core: { type, entries = {}, item }, checks }: Pieces): Split {
  const row = item && new ValibotValidator(item);
  const children: Record<Key, Validator | undefined> = Object.create(null) as never;
  return {
    kind: row ? 'list' : 'object',
    keys: Object.keys(entries).filter((key) => key !== '__proto__'),
    ignoresOtherKeys: !!row || type === 'object',
    refinements: checks.map(toRefinement),
    child: (key) => row ?? (children[key] ??= new ValibotValidator(entries[key] as Part)),
  };
}

function toRefinement(action: Part): Refinement {
  return {
    reads: action.paths ?? (OF_LENGTH.test(action.type) ? [] : [[]]),
    isHeldUpBy: action.paths && touches,
    run: (value) => action['~run']({ value, typed: true }, getGlobalConfig()),
  };
}

/** As in Valibot, `$` matches the rows that an array found, and not those that `forward` names. */
function touches(issue: Issue, path: readonly Key[]): boolean {
  const segments = (issue.path ?? NONE) as readonly { key: unknown; type: string }[];
  return segments.every(
    ({ key, type }, at) =>
      at >= path.length || key === path[at] || (path[at] === ANY_ROW && type === 'array'),
  );
}
