import { accessForm, type FormAccess } from '../form/access.ts';
import type { AnyForm } from '../form/form.ts';
import type { List } from '../form/list.ts';
import { clone } from '../store/copy.ts';
import { isList, isRecord, own, same } from '../store/same.ts';
import { isKept, keptPart, keysOf, placeAt } from './kept-values.ts';

/** What one change did at one path. */
export interface Patch {
  readonly path: string;
  readonly before: unknown;
  readonly after: unknown;
  /** For a list: the index that each row had before, or -1 if it is new. */
  readonly origins?: readonly number[] | undefined;
}

const isContainer = (value: unknown): boolean => isList(value) || isRecord(value);

/** The list at a path, if it is one whose rows can come, go and move. */
export function listAt(form: AnyForm, path: string): List<unknown> | undefined {
  const isOpen = placeAt(accessForm(form).outline, path)?.keys.length === 0;
  return isOpen && form.lookup(path)?.type === 'list' && form.has(path)
    ? form.list(path)
    : undefined;
}

/** Keeps a copy of a form's values, to tell what a change has replaced. A keystroke copies one leaf. */
export class Recorder {
  private readonly access: FormAccess;
  private copy: unknown;
  /** The keys of the rows of each list in the copy. */
  private readonly rowKeys = new WeakMap<object, readonly string[]>();

  constructor(private readonly form: AnyForm) {
    this.access = accessForm(form);
    this.restart();
  }

  restart(): void {
    this.copy = this.read('');
  }

  /** Brings the copy up to date at `paths`, and returns how it differed. */
  record(paths: readonly string[]): Patch[] {
    return paths.flatMap((path) =>
      isKept(placeAt(this.access.outline, path)) ? (this.recordAt(keysOf(path)) ?? []) : [],
    );
  }

  private recordAt(keys: readonly string[]): Patch | undefined {
    const path = keys.join('.');
    const above = keys.slice(0, -1);
    const parent = above.reduce(own, this.copy);
    const before = keys.reduce(own, this.copy);
    const after = this.read(path);
    // An object that has come or gone is one patch.
    const isLost = after === undefined && !isContainer(this.access.read(above.join('.')));
    if (keys.length && (!isContainer(parent) || isLost)) return this.recordAt(above);

    const [old, now] = [before, after].map((list) => isList(list) && this.rowKeys.get(list));
    if (same(before, after) && same(old, now)) return undefined;
    if (keys.length) (parent as Record<string, unknown>)[keys.at(-1) as string] = after;
    else this.copy = after;
    const indexes = new Map(old ? old.map((key, index) => [key, index]) : []);
    const origins = old && now ? now.map((key) => indexes.get(key) ?? -1) : undefined;
    return { path, before, after: clone(after), origins };
  }

  private read(path: string): unknown {
    const value = keptPart(placeAt(this.access.outline, path), this.access.read(path));
    this.noteRows(path, value);
    return value;
  }

  private noteRows(path: string, value: unknown): void {
    if (!isContainer(value)) return;
    const list = isList(value) && listAt(this.form, path);
    if (list) this.rowKeys.set(value, list.getSnapshot().keys);
    for (const [key, inner] of Object.entries(value as object)) {
      this.noteRows(path ? `${path}.${key}` : key, inner);
    }
  }
}
