import type { AnyForm, Cleanup, Field, StoreOptions } from '@keelform/core';
import { bindElement } from '../input/bind-element.ts';
import { belongsTo, drivenAt, pageComponents } from '../input/components.ts';
import { formOf, isCustom, nameOf, typeOf } from '../input/custom.ts';
import {
  activeElement,
  isCheckable,
  type Connection,
  type ControlElement,
} from '../input/element.ts';
import { CONNECTION, HANDOVER, type Owned } from '../input/owner.ts';
import { addTo, placesOf } from '../input/places.ts';
import { isStandIn } from '../input/visible.ts';
import { report } from '../report.ts';
import { holdsChoice } from './choice.ts';
import { connectControl, isControl, kindOf } from './connect.ts';
import { watchUnboundElements } from './custom-elements.ts';
import { mirrors, watchDrivenControl } from './driven-control.ts';
import { readLockedLast } from './locked-last.ts';
import { isBystander, pathOf } from './names.ts';
import { patternOf, watchRows } from './rows.ts';
import { watchStandIn } from './stand-in.ts';

type Control = ControlElement & Owned;

/** What is to happen to a control, and the field that it names. */
type Turn = readonly [change: Cleanup, field: Field<unknown> | undefined];

/** A control whose name the form knows. */
interface Entry {
  readonly element: Control;
  /** The field that `bindForm` last bound it to. It stays after its row has gone. */
  field?: Field<unknown> | undefined;
  /** Its `kindOf` when it was bound, or `DRIVEN`. */
  kind?: string;
  /** The text that it showed before it was bound. */
  markup?: string;
  unbind?: Cleanup | undefined;
}

/** Which control of a form is bound to which field. */
export interface ControlRegistry {
  /** Binds, rebinds or lets go of each of `elements`, by its name and its form as they are now. */
  readonly update: (elements: Iterable<ControlElement>) => void;
  /** Catches up with the rows that have moved in the model. */
  readonly flush: () => void;
  /** The controls that components have named for their fields. */
  readonly driven: () => (readonly [ControlElement, Field<unknown>])[];
  readonly dispose: Cleanup;
}

/** The kind of a control whose value is a component's business. */
const DRIVEN = 'driven';

export function createRegistry(
  formElement: HTMLFormElement,
  form: AnyForm,
  options: StoreOptions,
): ControlRegistry {
  const { inspect, onError = report } = options;
  const entries = new Map<Control, Entry>();
  /** The controls that have a field's name and are not bound, in case a component claims it. */
  const bystanders = new Set<Control>();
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
  const unbound = watchUnboundElements((defined) => update(defined as Control[]), onError);

  function release(entry: Entry): void {
    entry.unbind?.();
    entry.unbind = undefined;
  }

  function register(element: Control): Entry {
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

  const fieldAt = (path: string): Field<unknown> | undefined =>
    path && form.has(path) ? form.field(path) : undefined;

  /** What has to happen to one control, if anything. All are planned before any is changed. */
  function plan(element: Control, overdue: boolean): Cleanup | undefined {
    const path = pathOf(nameOf(element));
    const named = path && formOf(element) === formElement;
    const mine = named && isControl(element);
    if (isCustom(element)) unbound.set(element, named && !mine ? fieldAt(path) : undefined);
    const info = mine ? form.lookup(path) : undefined;
    const known = entries.get(element);
    bystanders.delete(element);
    const driven = info && drivenAt(form, path);
    if (!info || (!driven && isBystander(element, info, form, path))) {
      if (info) bystanders.add(element);
      return known && (() => drop(known));
    }

    const entry = known ?? register(element);
    rows.set(element, path);
    if (!entry.unbind && element[CONNECTION]) return undefined;
    if (driven) {
      const settled = entry.kind === DRIVEN && entry.field === driven && entry.unbind;
      return settled ? undefined : () => leaveToComponent(entry, driven);
    }
    const field = fieldAt(path);
    // What a component has left behind may only be there for a transition.
    if (entry.kind === DRIVEN && activeElement(element) !== element) {
      if (!field || !mirrors(element, field)) {
        bystanders.add(element);
        element.addEventListener('focus', reviewAtOnce, { once: true });
        return () => release(entry);
      }
    }
    const bound = element[CONNECTION];
    if (bound && field === entry.field && kindOf(element) === entry.kind) return undefined;

    // The page and the model move a row one after the other. Meanwhile a name points at a row that
    // is missing, or that belongs to another control.
    const rival = field && shownBy.get(field);
    const sameColumn = entry.field && patternOf(entry.field.path ?? '') === patternOf(path);
    if (sameColumn && field !== entry.field && (!field || (rival && rival !== element))) {
      if (!bound) {
        // Its row has gone and the next has taken the name: it is only there for a transition.
        if (rival?.isConnected && pathOf(nameOf(rival)) === path) return undefined;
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
      entry.markup = element.value;
      // Kept in the entry first, since a control that does not fit its field throws.
      const unwatch = (entry.unbind = isStandIn(element)
        ? watchStandIn(element, field, onError)
        : undefined);
      const unbind = bindElement(element, field, { onError }, connect, true);
      entry.unbind = () => {
        unwatch?.();
        unbind();
      };
    };
  }

  function leaveToComponent(entry: Entry, field: Field<unknown>): void {
    const { element, markup, kind } = entry;
    const overwritten = kind === '' && entry.field === field && !field.getSnapshot().dirty;
    release(entry);
    // A component that hydrates after its form was bound expects the text that the server rendered.
    if (overwritten && markup) element.value = markup;
    entry.field = field;
    entry.kind = DRIVEN;
    entry.unbind = watchDrivenControl(element, field);
  }

  function onDrivenChange(field: Field<unknown>): void {
    const { path } = field;
    if (!belongsTo(form, field)) return;
    const { driven, wholes } = pageComponents();
    const shown = [...placesOf(field).controls].filter((one) => entries.has(one as Control));
    // A framework may release and claim in one render, and removes the controls only afterwards.
    if (!driven.has(field)) {
      queueMicrotask(() => update(shown as Control[]));
      return;
    }
    const others = [...bystanders, ...(wholes.has(field) ? entries.keys() : [])];
    const below = others.filter((one) => `${pathOf(nameOf(one))}.`.startsWith(`${path}.`));
    update(new Set([...(shown as Control[]), ...below]));
  }

  const reviewAtOnce = ({ target }: Event): void => update([target as Control]);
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
    const turns: [Turn[], Turn[], Turn[]] = [[], [], []];
    for (const element of elements) {
      const change = attempt(() => plan(element, overdue));
      if (!change) continue;
      const turn = holdsChoice(element) ? (typeOf(element) === 'radio' ? 0 : 2) : 1;
      turns[turn].push([change, attempt(() => fieldAt(pathOf(nameOf(element))))]);
    }
    readLockedLast(
      turns.flat(),
      ([, field]) => field,
      ([change]) => live && attempt(change),
    );
  }

  const stopListening = addTo(pageComponents().listeners, onDrivenChange);
  return {
    update,
    flush,
    driven: () =>
      [...entries.values()].flatMap(({ element, field, kind }) =>
        kind === DRIVEN && field ? [[element, field] as const] : [],
      ),
    dispose() {
      live = false;
      cancelAnimationFrame(frame);
      entries.forEach(drop);
      rows.dispose();
      unbound.dispose();
      stopListening();
    },
  };
}
