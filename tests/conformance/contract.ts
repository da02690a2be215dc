import type {
  AnyForm,
  Field,
  Form,
  FormOptions,
  Mountable,
  Refresh,
  RefreshOptions,
  Scope,
  Store,
  TextField,
  TextFieldOptions,
  View,
} from '@keelform/core';
import type { ControlOptions } from '@keelform/dom';
import type * as v from 'valibot';
import type { Address, links, note, profile, trip } from './models.ts';

type FormOf<Definition extends { schema: v.GenericSchema }> = Form<
  v.InferInput<Definition['schema']>
>;

/** Call it in the markup, where `value` is shown. It counts a render, and returns `value`. */
export type Track = <T>(label: string, value: T) => T;

/** Adds a line to the test's log. */
export type Log = (line: string) => void;

/**
 * The components that an adapter writes for the suite, with their props. Any prop that is marked
 * "changes" is replaced while the component is mounted.
 *
 * "Kept" content is hidden, and not removed, while `shown` is false: by Activity, KeepAlive or a
 * detached route. A framework with no such thing uses `hidden`, and the `visible` option of its view.
 */
export interface Fixtures {
  /** `<output>{track('selected', useStore(store, selector))}</output>` */
  Selected: {
    /** Changes. */
    store: Store<unknown>;
    selector: (snapshot: unknown) => string;
    track: Track;
  };

  /**
   * `<input>`, bound to `field` with `options`, then from `useField`:
   * `<output>{track(field.path, value)}</output><p>{shownErrors.join()}</p>`
   */
  Input: {
    /** Changes. */
    field: TextField;
    /** Changes. */
    options?: ControlOptions<string>;
    track: Track;
  };

  /**
   * A stand-in for a library's controlled input, given the adapter's value and change props. It
   * renders `<input>` with their name, value, focus and blur, and reports each edit as `reports` says.
   */
  Library: { field: Field<string>; reports: 'event' | 'value' };

  /**
   * A bound `<form>` around a stand-in for a library's picker. That takes a `Country` or null as
   * `selected` and reports one to `onSelect`, and is given `country` through `asCountry`. It renders
   * `<input type="hidden" name value={label}><span tabindex="0">{label}</span>`, and then
   * `<button type="button" disabled data-readonly>`, which picks `norway`. The `span` is the focus
   * target, with `errorElement: 'why'`.
   */
  Picker: { form: FormOf<typeof trip> };

  /**
   * A bound `<form>` with one address component for each scope, which it provides. Its lines,
   * `street` and then `zip`, take the scope from context, and start afresh for another if they must.
   * Unless its field is hidden, a line renders `<label>` around a bound `<input>` and
   * `<b>{required ? '*' : ''}</b><small>{warnings.join()}</small><output>{value}</output>`.
   */
  Addresses: {
    form: AnyForm;
    /** Changes. */
    first: Scope<Address>;
    second: Scope<Address>;
  };

  /**
   * Owns one object for each set of options, and calls `expose` with them. It renders
   * `<form><input name="title"><button>Save</button></form>` with only the form bound, and
   * `<section style="height: 200px; overflow: auto">` bound to the refresh.
   */
  Owner: {
    /** All three change, in their callbacks only. */
    field: TextFieldOptions;
    form: FormOptions<typeof note.schema>;
    refresh: RefreshOptions;
    expose: (owned: { field: TextField; form: FormOf<typeof note>; refresh: Refresh }) => void;
  };

  /**
   * Provides `form`, and renders a bound `<form>` around a child that takes the form from context.
   * The child renders `<ul data-rows={track('list', keys.length)}>`, and for each key an `<li>` with
   * `Input` on `links.${index}.title`.
   */
  Rows: { form: FormOf<typeof links>; track: Track };

  /** Asks for the form from context, where none is provided. */
  Orphan: Record<string, never>;

  /**
   * While `present`, a kept screen. The screen has a view, nested in `parent` through context if
   * there is one, that logs `screen appear`, `screen disappear` and `screen dismiss`. It owns a form
   * of `note` with that view and `onSubmit`, calls `expose`, and renders `Input` on `title`.
   *
   * While `child`, the screen also has a child whose view logs `child appear` and `child disappear`,
   * and whose `onDismiss` logs `child dismiss`.
   */
  Screens: {
    /** These four change. */
    present: boolean;
    shown: boolean;
    child: boolean;
    log: Log;
    parent?: View;
    onSubmit?: FormOptions<typeof note.schema>['onSubmit'];
    expose: (owned: { view: View; form: FormOf<typeof note> }) => void;
  };

  /**
   * Provides `form`, and keeps `<Representable of class="frame" onError>`. Its `title` slot holds
   * `<b>{title}</b>`. Its default slot holds a child that takes the form from context, renders `Input`
   * on `title`, and logs `hosted dismiss` from `onDismiss`.
   */
  Widget: {
    /** These three change. */
    of: Mountable;
    title: string;
    shown: boolean;
    form: FormOf<typeof note>;
    log: Log;
    onError: (error: unknown) => void;
  };

  /**
   * Rendered on the server, with no props, and then hydrated. It owns a form of `profile`, a text
   * field, a refresh and a view, and calls `expose`. In a bound `<form>` it binds, one by one:
   * `name` and `password` to inputs, `bio` to a textarea, `news` to a checkbox, `plan` to a select
   * (`free`, `team`, `pro`), and `theme` to radio buttons (`light`, `dark`). Then come
   * `<output>{name's value}</output>` and `<Representable of={badge}><b>Hosted</b></Representable>`.
   */
  Page: { expose?: (owned: { form: FormOf<typeof profile>; view: View }) => void };
}

/** A fixture on the page. */
export interface Rendered<Props> {
  /** Gives it all its props anew. */
  update(props: Props): void | Promise<void>;
  unmount(): void | Promise<void>;
}

/** What the suite needs of a framework. What these start must be on the page by the next frame. */
export interface Adapter {
  /** Mounts a fixture. It throws or rejects with what the fixture throws. */
  render<Name extends keyof Fixtures>(
    name: Name,
    container: HTMLElement,
    props: Fixtures[Name],
  ): Rendered<Fixtures[Name]> | Promise<Rendered<Fixtures[Name]>>;
  /** Hydrates `Page` in a container that holds the server's HTML. */
  hydrate(
    container: HTMLElement,
    props: Fixtures['Page'],
  ): Pick<Rendered<never>, 'unmount'> | Promise<Pick<Rendered<never>, 'unmount'>>;
  /**
   * For an old version whose server cannot render some of the values on `Page`: what its HTML posts
   * for those. The framework's page in the manual names the difference.
   */
  servesInstead?: Partial<Record<keyof typeof profile.initial, string | undefined>>;
}
