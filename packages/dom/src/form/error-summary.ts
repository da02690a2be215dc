import {
  accessForm,
  toObservableStore,
  type AnyForm,
  type Field,
  type ObservableStore,
  type Subscription,
} from '@keelform/core';
import { focusAmong } from '../input/focus-field.ts';
import { report } from '../report.ts';
import { labelOf } from './label.ts';
import { pageFields, pathsAbove, type PageField } from './page-fields.ts';

/** A field's first shown error, for a summary at the top of a form. */
export interface ErrorSummaryItem {
  /** `''` for an error of the form itself. */
  readonly path: string;
  readonly message: string;
  /** What the page calls the control or its group, or else the path. */
  readonly label: string;
  /** Focuses the control, or the first one inside a list or object. Returns whether there was one. */
  readonly focus: () => boolean;
}

type Shown = ReadonlyMap<string, string>;

/** The first shown error at each path that has one. */
function shownErrors(form: AnyForm): Shown {
  return new Map(
    Object.entries(form.getSnapshot().errors).flatMap(([path, errors]) => {
      const known = !path || form.has(path);
      const [first] = (known ? accessForm(form).shownErrors(path) : errors) ?? [];
      return first === undefined ? [] : [[path, first] as const];
    }),
  );
}

const pathsOf = (field: Field<unknown>): string[] => [...pathsAbove(field), field.path ?? ''];

function describe(formElement: HTMLFormElement, form: AnyForm, shown: Shown): ErrorSummaryItem[] {
  const fieldsAt = (has: (path: string) => boolean): PageField[] =>
    pageFields(formElement, form, (field) => pathsOf(field).some(has));

  // The form's own error comes first, and those that no control shows come last.
  const labels = new Map<string, string>(shown.has('') ? [['', '']] : []);
  for (const { field, elements } of shown.size ? fieldsAt((path) => shown.has(path)) : []) {
    const [element] = elements;
    for (const path of pathsOf(field)) {
      if (!element || !shown.has(path) || labels.has(path)) continue;
      const asGroup =
        path !== field.path ||
        elements.length > 1 ||
        element.matches('[type=radio],[role=radio],[role=spinbutton]:not(input)');
      labels.set(path, labelOf(element, asGroup));
    }
  }
  return [...new Set([...labels.keys(), ...shown.keys()])].map((path) => ({
    path,
    message: shown.get(path) ?? '',
    label: labels.get(path) || path,
    focus: () =>
      fieldsAt((other) => other === path).some(({ field, elements }) =>
        focusAmong(field, elements),
      ),
  }));
}

/**
 * A store of the errors that a bound form shows, one for each field, in the order of the page. It
 * follows the form only while it has subscribers, so it needs no clean-up.
 *
 * @example
 * ```ts
 * const summary = errorSummary(element, form);
 * summary.subscribe((items) => list.replaceChildren(...items.map(toLink)));
 * ```
 */
export function errorSummary(
  formElement: HTMLFormElement,
  form: AnyForm,
): ObservableStore<readonly ErrorSummaryItem[]> {
  let items: readonly ErrorSummaryItem[] = [];
  let lastShown: Shown = new Map();

  function getSnapshot(): readonly ErrorSummaryItem[] {
    const shown = shownErrors(form);
    const same =
      shown.size === lastShown.size &&
      [...shown].every(([path, text]) => lastShown.get(path) === text);
    if (!same) items = describe(formElement, form, (lastShown = shown));
    return items;
  }

  function subscribe(
    listener: (snapshot: readonly ErrorSummaryItem[]) => void,
    onEnd?: () => void,
  ): Subscription {
    let told = getSnapshot();
    let watched: unknown;
    let fields: Subscription[] = [];
    let frame = 0;

    const tell = (): void => {
      try {
        if (told !== (told = getSnapshot())) listener(told);
      } catch (error) {
        report(error);
      }
    };
    /** A framework renders the controls, and their labels, after the errors have changed. */
    const describeAgain = (): void => {
      const next = describe(formElement, form, shownErrors(form));
      if (JSON.stringify(next) !== JSON.stringify(getSnapshot())) items = next;
      tell();
    };
    const update = (): void => {
      const before = told;
      tell();
      if (told !== before) describeNextFrame();
    };
    const describeNextFrame = (): void => {
      cancelAnimationFrame(frame);
      if (told.length) frame = requestAnimationFrame(describeAgain);
    };
    const stopFields = (): void => fields.forEach(({ unsubscribe }) => unsubscribe());
    // An error comes to be shown with no change to the form's snapshot.
    const watchFields = (): void => {
      const { errors } = form.getSnapshot();
      if (watched === (watched = errors)) return;
      stopFields();
      fields = Object.keys(errors)
        .filter((path) => path && form.has(path))
        .map((path) => form.field(path))
        .map((field) => {
          return field.subscribe(({ shownErrors: [next] }) => {
            // A submission shows all errors at once, and the first call has told of the others.
            if (next !== lastShown.get(field.path ?? '') || told !== items) update();
          });
        });
    };

    watchFields();
    describeNextFrame();
    const { unsubscribe } = form.subscribe(() => {
      watchFields();
      update();
    }, onEnd);
    return {
      unsubscribe() {
        unsubscribe();
        stopFields();
        cancelAnimationFrame(frame);
      },
    };
  }

  return toObservableStore({ getSnapshot, subscribe });
}
