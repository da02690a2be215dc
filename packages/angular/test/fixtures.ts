import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  inject,
  InjectionToken,
  input,
  output,
  untracked,
} from '@angular/core';
import { Router, RouteReuseStrategy, RouterOutlet } from '@angular/router';
import {
  injectField,
  injectFieldProps,
  injectForm,
  injectFormContext,
  injectList,
  injectRefresh,
  injectScope,
  injectStore,
  injectTextField,
  injectView,
  KfControl,
  KfFocus,
  KfForm,
  KfRefresh,
  KfSlot,
  onDismiss,
  provideForm,
  provideScope,
  provideView,
  Representable,
} from '@keelform/angular';
import { asCountry, badge, norway, note, profile } from '../../../tests/conformance/models.ts';

/** A signal of the fixture's props. Inputs come too late for what a constructor makes. */
export const PROPS = new InjectionToken('props');

const changeDetection = ChangeDetectionStrategy.OnPush;

@Component({
  selector: 'test-selected',
  template: `<output>{{ track('selected', selected()) }}</output>`,
  changeDetection,
})
export class Selected {
  props = inject(PROPS);
  track = this.props().track;
  selected = injectStore(() => this.props().store, this.props().selector);
}

@Component({
  selector: 'test-input',
  imports: [KfControl],
  template: `
    <input [kfControl]="field()" [kfControlOptions]="options()" />
    <output>{{ track()(field().path, state().value) }}</output>
    <p>{{ state().shownErrors.join() }}</p>
  `,
  changeDetection,
})
export class TextInput {
  field = input.required();
  options = input();
  track = input((_, value) => value);
  state = injectField(this.field);
}

@Component({
  selector: 'test-field',
  imports: [TextInput],
  template: `<test-input
    [field]="props().field"
    [options]="props().options"
    [track]="props().track"
  />`,
})
export class Input {
  props = inject(PROPS);
}

@Component({
  selector: 'library-input',
  template: `<input
    [name]="name()"
    [value]="value()"
    (input)="valueChange.emit(reports() === 'event' ? $event : $event.target.value)"
    (focus)="entered.emit()"
    (blur)="left.emit($event)"
  />`,
  changeDetection,
})
export class LibraryInput {
  name = input();
  value = input();
  reports = input();
  valueChange = output();
  entered = output();
  left = output();
}

@Component({
  selector: 'test-library',
  imports: [LibraryInput],
  template: `<library-input
    [reports]="props().reports"
    [name]="field.name()"
    [value]="field.value()"
    (valueChange)="field.onChange($event)"
    (entered)="field.onFocus()"
    (left)="field.onBlur($event)"
  />`,
})
export class Library {
  props = inject(PROPS);
  field = injectFieldProps(() => this.props().field);
}

@Component({
  selector: 'test-picker',
  imports: [KfFocus, KfForm],
  template: `
    <form [kfForm]="form">
      <input type="hidden" [name]="bound.name()" [value]="bound.value()?.label ?? ''" />
      <span tabindex="0" [kfFocus]="field" [kfFocusOptions]="{ errorElement: 'why' }">{{
        bound.value()?.label
      }}</span>
      <button
        type="button"
        [disabled]="bound.disabled()"
        [attr.data-readonly]="bound.readOnly() ? '' : null"
        (click)="bound.onChange(norway)"
      >
        Pick
      </button>
    </form>
  `,
  changeDetection,
})
export class Picker {
  norway = norway;
  form = inject(PROPS)().form;
  field = this.form.field('country');
  bound = injectFieldProps(this.field, asCountry);
}

@Component({
  selector: 'test-line',
  imports: [KfControl],
  template: `
    @if (!state().hidden) {
      <label>
        <input [kfControl]="field()" />
        <b>{{ state().required ? '*' : '' }}</b>
        <small>{{ state().warnings.join() }}</small>
        <output>{{ state().value }}</output>
      </label>
    }
  `,
  changeDetection,
})
export class Line {
  name = input.required();
  address = injectScope();
  field = computed(() => this.address().field(this.name()));
  state = injectField(this.field);
}

@Component({
  selector: 'test-address',
  imports: [Line],
  providers: [provideScope(() => inject(AddressLines).address)],
  template: `
    <test-line name="street" />
    <test-line name="zip" />
  `,
  changeDetection,
})
export class AddressLines {
  address = input.required();
}

@Component({
  selector: 'test-addresses',
  imports: [AddressLines, KfForm],
  template: `
    <form [kfForm]="props().form">
      <test-address [address]="props().first" />
      <test-address [address]="props().second" />
    </form>
  `,
})
export class Addresses {
  props = inject(PROPS);
}

@Component({
  selector: 'test-owner',
  imports: [KfForm, KfRefresh],
  template: `
    <form [kfForm]="form"><input name="title" /><button>Save</button></form>
    <section style="height: 200px; overflow: auto" [kfRefresh]="refresh"></section>
  `,
})
export class Owner {
  props = inject(PROPS);
  field = injectTextField(() => this.props().field);
  form = injectForm(() => this.props().form);
  refresh = injectRefresh(() => this.props().refresh);

  constructor() {
    const { field, form, refresh } = this;
    effect(() => this.props().expose({ field, form, refresh }));
  }
}

@Component({
  selector: 'test-links',
  imports: [TextInput],
  template: `
    <ul [attr.data-rows]="track('list', list().keys.length)">
      @for (key of list().keys; track key) {
        <li><test-input [field]="form().field('links.' + $index + '.title')" [track]="track" /></li>
      }
    </ul>
  `,
  changeDetection,
})
export class Links {
  track = inject(PROPS)().track;
  form = injectFormContext();
  list = injectList(() => this.form().list('links'));
}

@Component({
  selector: 'test-rows',
  imports: [KfForm, Links],
  template: `<form [kfForm]="props().form"><test-links /></form>`,
})
export class Rows {
  props = inject(PROPS);
}

@Component({ selector: 'test-orphan', template: '' })
export class Orphan {
  form = injectFormContext();
}

@Component({ selector: 'test-child', template: '' })
export class Child {
  props = inject(PROPS);

  constructor() {
    injectView({
      onAppear: () => this.props().log('child appear'),
      onDisappear: () => this.props().log('child disappear'),
    });
    onDismiss(() => this.props().log('child dismiss'));
  }
}

@Component({
  selector: 'test-screen',
  imports: [Child, TextInput],
  providers: [provideView()],
  template: `
    <test-input [field]="form.field('title')" />
    @if (props().child) {
      <test-child />
    }
  `,
})
export class Screen {
  props = inject(PROPS);
  view = injectView(() => {
    const { log } = this.props();
    return {
      onAppear: () => log('screen appear'),
      onDisappear: () => log('screen disappear'),
      onDismiss: () => log('screen dismiss'),
    };
  });
  form = injectForm(() => ({ ...note, view: this.view, onSubmit: this.props().onSubmit }));

  constructor() {
    this.props().expose({ view: this.view, form: this.form });
  }
}

/** Shows `component` as a route, which is detached while it is not `shown`. */
function keepAsRoute(component) {
  const [props, router, routes] = [inject(PROPS), inject(Router), inject(RouteReuseStrategy)];
  router.resetConfig([
    { path: 'kept', component, data: { keep: true } },
    { path: 'away', children: [] },
  ]);
  const present = computed(() => props().present ?? true);
  const url = computed(() => (present() && props().shown ? 'kept' : 'away'));
  effect(() => {
    const [to, stays] = [url(), present()];
    router.config[0].data.keep = stays;
    untracked(() => {
      if (!stays) routes.evict('kept');
      void router.navigateByUrl(to);
    });
  });
  inject(DestroyRef).onDestroy(() => routes.evict('kept'));
}

@Component({
  selector: 'test-screens',
  imports: [RouterOutlet],
  providers: [provideView(() => inject(PROPS)().parent)],
  template: '<router-outlet />',
})
export class Screens {
  kept = keepAsRoute(Screen);
}

@Component({
  selector: 'test-hosted',
  imports: [TextInput],
  template: `<test-input [field]="form().field('title')" />`,
})
export class Hosted {
  props = inject(PROPS);
  form = injectFormContext();

  constructor() {
    onDismiss(() => this.props().log('hosted dismiss'));
  }
}

@Component({
  selector: 'test-panel',
  imports: [Hosted, KfSlot, Representable],
  template: `
    <div kfRepresentable class="frame" [of]="props().of" [onError]="props().onError">
      <b *kfSlot="'title'">{{ props().title }}</b>
      <test-hosted *kfSlot />
    </div>
  `,
})
export class Panel {
  props = inject(PROPS);
}

@Component({
  selector: 'test-widget',
  imports: [RouterOutlet],
  providers: [provideForm(() => inject(PROPS)().form)],
  template: '<router-outlet />',
})
export class Widget {
  kept = keepAsRoute(Panel);
}

@Component({
  selector: 'test-page',
  imports: [KfControl, KfForm, Representable],
  template: `
    <form [kfForm]="form">
      <input [kfControl]="form.field('name')" />
      <input type="password" [kfControl]="form.field('password')" />
      <textarea [kfControl]="form.field('bio')"></textarea>
      <input type="checkbox" [kfControl]="form.field('news')" />
      <select [kfControl]="form.field('plan')">
        @for (plan of ['free', 'team', 'pro']; track plan) {
          <option [value]="plan">{{ plan }}</option>
        }
      </select>
      <input type="radio" value="light" [kfControl]="form.field('theme')" />
      <input
        type="radio"
        [kfControl]="form.field('theme')"
        [kfControlOptions]="{ choice: 'dark' }"
      />
    </form>
    <output>{{ name().value }}</output>
    <div kfRepresentable [of]="badge"><b>Hosted</b></div>
  `,
})
export class Page {
  badge = badge;
  view = injectView();
  form = injectForm({ ...profile, view: this.view });
  field = injectTextField();
  refresh = injectRefresh({ onRefresh() {} });
  name = injectField(this.form.field('name'));

  constructor() {
    inject(PROPS, { optional: true })?.().expose({ form: this.form, view: this.view });
  }
}
