import type { AnyForm, Cleanup, Field, PathInfo, StoreOptions } from '@keelform/core';
import { bindElement } from '../input/bind-element.ts';
import {
  activeElement,
  isCheckable,
  type Connection,
  type ControlElement,
} from '../input/element.ts';
import { CONNECTION, HANDOVER, type Owned } from '../input/owner.ts';
import { holdsChoice } from './choice.ts';
import { connectControl, isControl, kindOf } from './connect.ts';
import { patternOf, watchRows } from './rows.ts';

type Control = ControlElement & Owned;

/** A control whose name the form knows. */
interface Entry {
  readonly element: Control;
  /** The field that `bindForm` last bound it to. It stays after its row has gone. */
  field?: Field<unknown> | undefined;
  kind?: string;
  unbind?: Cleanup | undefined;
}

/** Which control of a form is bound to which field. */
export interface Roster {
  /** Binds, rebinds or lets go of each of `elements`, by its name and its form as they are now. */
  readonly update: (elements: Iterable<ControlElement>) => void;
  /** Catches up with the rows that have moved in the model. */
  readonly flush: () => void;
  readonly dispose: Cleanup;
}

/** `a[0].b`, `a[0][b]` and `a.0.b[]` are all `a.0.b`. */
const pathOf = (name: string): string =>
  name
    .replace(/\[\]$/, '')
    .replace(/\[([^[\]]*)\]/g, '.$1')
    .replace(/^\./, '');

export function createRoster(
  formElement: HTMLFormElement,
  form: AnyForm,
  options: StoreOptions,
): Roster {
  const { inspect, onError = reportError } = options;
  const entries = new Map<Control, Entry>();
  /** The control that each field was last bound to. */
  const shownBy = new WeakMap<object, Control>();
  /** The controls to look at again before the next paint, when a framework has had its turn. */
  const due = new Set<Control>();
  let frame = 0;
  let live = true;

  function later(element: Control): void {
    due.add(element);
    frame ||= requestAnimationFrame(flush);
  }

  function flush(): void {
    cancelAnimationFrame(frame);
    frame = 0;
    const elements = [...due];
    due.clear();
    update(elements, true);
  }

  const rows = watchRows(form, later);

  function release(entry: Entry): void {
    entry.unbind?.();
    entry.unbind = undefined;
  }

  function enrol(element: Control): Entry {
    const entry: Entry = { element };
    entries.set(element, entry);
    element[HANDOVER] = () => {
      release(entry);
      entry.field = undefined;
      queueMicrotask(() => update([element]));
    };
    return entry;
  }

  function drop(entry: Entry): void {
    release(entry);
    rows.set(entry.element);
    entries.delete(entry.element);
    entry.element[HANDOVER] = undefined;
  }

  /** What has to happen to one control, if anything. All are judged before any is changed. */
  function judge(element: Control, overdue: boolean): Cleanup | undefined {
    const path = pathOf(element.name);
    const mine = path && element.form === formElement && isControl(element);
    const info = mine ? form.lookup(path) : undefined;
    const known = entries.get(element);
    if (!info || isBystander(element, info, form, path)) return known && (() => drop(known));

    const entry = known ?? enrol(element);
    rows.set(element, path);
    if (!entry.unbind && element[CONNECTION]) return undefined;
    const field = form.has(path) ? form.field(path) : undefined;
    const bound = element[CONNECTION];
    if (bound && field === entry.field && kindOf(element) === entry.kind) return undefined;

    // The page and the model move a row one after the other. Meanwhile a name points at a row that
    // is missing, or that belongs to another control.
    const rival = field && shownBy.get(field);
    const sameColumn = entry.field && patternOf(entry.field.path ?? '') === patternOf(path);
    if (sameColumn && field !== entry.field && (!field || (rival && rival !== element))) {
      if (!bound) {
        // Its row has gone and the next has taken the name: it is only there for a transition.
        if (rival?.isConnected && pathOf(rival.name) === path) return undefined;
      } else if (!overdue) {
        later(element);
        return undefined;
      } else if (activeElement(element) === element && !isCheckable(element)) {
        element.addEventListener('blur', onBlur, { once: true });
        return undefined;
      }
    }

    return () => {
      release(entry);
      entry.field = field;
      entry.kind = kindOf(element);
      if (!field) return;
      shownBy.set(field, element);
      const connect = (): Connection =>
        connectControl(element, field, { ...info, inspect, onError });
      entry.unbind = bindElement(element, field, { onError }, connect, true);
    };
  }

  const onBlur = ({ target }: Event): void => later(target as Control);

  function update(elements: Iterable<Control>, overdue = false): void {
    if (!live) return;
    const attempt = <T>(work: () => T): T | undefined => {
      try {
        return work();
      } catch (error) {
        onError(error);
        return undefined;
      }
    };
    // A radio button that the user picked goes first, since showing the model in another would
    // uncheck it. A ticked box goes last, when its group can tell it its place.
    const turns: [Cleanup[], Cleanup[], Cleanup[]] = [[], [], []];
    for (const element of elements) {
      const change = attempt(() => judge(element, overdue));
      if (change) turns[holdsChoice(element) ? (element.type === 'radio' ? 0 : 2) : 1].push(change);
    }
    for (const change of turns.flat()) if (live as boolean) attempt(change);
  }

  return {
    update,
    flush,
    dispose() {
      live = false;
      cancelAnimationFrame(frame);
      entries.forEach(drop);
      rows.dispose();
    },
  };
}

/** Whether a control has a known name, and yet is not there to show that field. */
function isBystander(element: Control, { type }: PathInfo, form: AnyForm, path: string): boolean {
  if (element.type !== 'hidden') return type === 'object';
  // A schema that takes any name must not wipe a CSRF token.
  if (type === 'unknown')
    return !form.has(path) || form.field(path).getSnapshot().value === undefined;
  // It is there to be posted when no box is ticked.
  return /object|list|boolean|file/.test(type);
}
