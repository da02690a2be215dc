import type { PathOutline } from '../definition/outline.ts';
import { accessForm, type FormAccess } from '../form/access.ts';
import type { FormErrors } from '../form/errors/node-errors.ts';
import type { AnyForm } from '../form/form.ts';
import { clone } from '../store/copy.ts';
import { expectCallback, expectThat } from '../store/options.ts';
import { report, type ErrorHandler } from '../store/report.ts';
import { isList, isRecord, NONE, own, same } from '../store/same.ts';
import type { Cleanup } from '../store/store.ts';

export interface AnyStep {
  readonly id: string;
  readonly fields?: readonly string[] | undefined;
  readonly when?: ((values: never) => unknown) | undefined;
}

function isWithin(path: string, outer: string): boolean {
  return `${path}.`.startsWith(`${outer}.`);
}

/** Which steps the values lead through, and which fields that leaves out of the form. */
export class Route {
  /** The steps that are not skipped. */
  ids: readonly string[] = NONE;
  private readonly access: FormAccess;
  private excluded: readonly string[] = NONE;
  private include: Cleanup | undefined;
  /** The top-level keys that `when` was offered, each with whether it read that value. */
  private readonly offered = new Map<string, boolean>();
  /** A path through a row leads to another field whenever the rows move. */
  private readonly namesRows: boolean;

  constructor(
    private readonly form: AnyForm,
    private readonly steps: readonly AnyStep[],
    private readonly onError: ErrorHandler,
  ) {
    expectSteps(steps, form);
    this.access = accessForm(form);
    this.namesRows = steps.some(({ fields }) => fields?.some((path) => /(^|\.)\d/.test(path)));
  }

  /** Whether a change to these paths can have changed the route. Most keystrokes cannot. */
  dependsOn(paths: readonly string[]): boolean {
    if (!this.steps.some(({ when }) => when)) return false;
    const isUnread = (path: string): boolean =>
      this.offered.get(path.split('.', 1)[0] as string) === false;
    return this.namesRows || !paths.every(isUnread);
  }

  /** Asks each `when` again. If all say no, `fallback` stays, since there must be a step. */
  update(fallback: string): void {
    const { steps } = this;
    this.offered.clear();
    const values = steps.some(({ when }) => when) && this.watchedValues();
    const open = steps.filter(({ when }) => {
      try {
        return !when || when(values as never);
      } catch (error) {
        report(error, this.onError);
        return true;
      }
    });
    const ids = open.length ? open.map(({ id }) => id) : [fallback];
    if (!same(ids, this.ids)) this.ids = ids;

    const wanted = ids.flatMap((id) => this.fieldsOf(id));
    const unwanted = (path: string): string[] => {
      if (wanted.some((other) => isWithin(path, other))) return [];
      if (!wanted.some((other) => isWithin(other, path))) return [path];
      return this.keysAt(path).flatMap((key) => unwanted(`${path}.${key}`));
    };
    const skipped = steps.filter(({ id }) => !ids.includes(id));
    const paths = skipped.flatMap(({ id }) => this.fieldsOf(id)).flatMap(unwanted);
    this.exclude(paths.filter(this.form.has));
  }

  exclude(paths: readonly string[]): void {
    const { include, excluded } = this;
    if (same(paths, excluded) && !(this.namesRows && paths.length)) return;
    this.excluded = paths;
    this.access.batch(() => {
      this.include = this.form.exclude(paths);
      include?.();
    });
  }

  /** The place of a step among all of them, skipped or not, or -1. */
  rank(id: string): number {
    return this.steps.findIndex((step) => step.id === id);
  }

  /** The nearest step on the route that comes before or after `id`. */
  beside(id: string, side: 'before' | 'after'): string | undefined {
    const rank = this.rank(id);
    return side === 'after'
      ? this.ids.find((other) => this.rank(other) > rank)
      : this.ids.findLast((other) => this.rank(other) < rank);
  }

  /** Validates a step's fields. A row that is not there has none. */
  validate(id: string): Promise<boolean> {
    return this.form.validate(this.fieldsOf(id).filter(this.form.has));
  }

  /** The first step with one of these errors on a field of its own, or on the object around one. */
  firstWith(errors: FormErrors): string | undefined {
    const paths = Object.keys(errors);
    return this.ids.find((id) =>
      this.fieldsOf(id).some((field) =>
        paths.some((path) => isWithin(path, field) || isWithin(field, path)),
      ),
    );
  }

  private fieldsOf(id: string): readonly string[] {
    return this.steps[this.rank(id)]?.fields ?? NONE;
  }

  /** The keys that the schema or the values have below a path, or at the top. */
  private keysAt(path?: string): string[] {
    const { access } = this;
    const keys = path?.split('.') ?? NONE;
    const place = keys.reduce<PathOutline | undefined>((at, key) => at?.find(key), access.outline);
    const value = keys.reduce(own, access.read());
    const given = isList(value) || isRecord(value) ? Object.keys(value) : NONE;
    return [...new Set([...(place?.keys ?? NONE), ...given])];
  }

  /** The values, copied only where they are read, which is noted in `offered`. */
  private watchedValues(): unknown {
    const all = this.access.read();
    if (!isRecord(all)) return clone(all);
    const values = {};
    for (const key of this.keysAt()) {
      this.offered.set(key, false);
      const get = (): unknown => {
        this.offered.set(key, true);
        return clone(own(all, key));
      };
      Object.defineProperty(values, key, { enumerable: true, get });
    }
    return values;
  }
}

function expectSteps(steps: readonly AnyStep[], form: AnyForm): void {
  const given: unknown = steps;
  expectThat(isList(given) && given.length > 0, 'The steps', 'an array of one or more', given);
  const ids = new Set<string>();
  for (const step of steps) {
    expectThat(isRecord(step), 'A step', 'an object with an id', step);
    const { id, fields = NONE, when } = step;
    expectThat(typeof id === 'string', "A step's id", 'a string', id);
    if (ids.has(id)) throw new RangeError(`Two steps have the id "${id}". Give each its own.`);
    ids.add(id);
    expectCallback(when, `The when of "${id}"`);
    expectThat(isList(fields), `The fields of "${id}"`, 'an array of paths', fields);
    // `field` words the error, but would also refuse a row that is yet to be added.
    for (const path of fields) {
      if (typeof path !== 'string' || !form.lookup(path)) form.field(path);
    }
  }
}
