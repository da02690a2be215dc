import type { Scope } from '@keelform/core';
import {
  FormProvider,
  onDismiss,
  Representable,
  ScopeProvider,
  useControl,
  useField,
  useFieldProps,
  useFocusRef,
  useForm,
  useFormContext,
  useFormRef,
  useList,
  useRefresh,
  useRefreshRef,
  useScope,
  useStore,
  useTextField,
  useView,
  ViewProvider,
  type FieldProps,
} from '@keelform/solid';
import { For, onSettled, Show } from 'solid-js';
import type { Fixtures, Log, Track } from '../../../tests/conformance/contract.ts';
import {
  asCountry,
  badge,
  norway,
  note,
  profile,
  type Address,
  type Country,
} from '../../../tests/conformance/models.ts';

const untracked: Track = (_, value) => value;

export function Selected(props: Fixtures['Selected']) {
  const selected = useStore(
    () => props.store,
    (snapshot) => props.selector(snapshot),
  );
  return <output>{props.track('selected', selected())}</output>;
}

export function Input(props: Fixtures['Input']) {
  const state = useField(() => props.field);
  return (
    <>
      <input {...useControl(props.field, props.options)} />
      <output>{props.track(props.field.path ?? '', state().value)}</output>
      <p>{state().shownErrors.join()}</p>
    </>
  );
}

function LibraryInput(props: FieldProps<string> & { reports: string }) {
  return (
    <input
      name={props.name}
      value={props.value}
      onInput={(event) => props.onChange(props.reports === 'event' ? event : event.target.value)}
      onFocus={() => props.onFocus()}
      onBlur={() => props.onBlur()}
    />
  );
}

export function Library(props: Fixtures['Library']) {
  const bound = useFieldProps(() => props.field);
  return <LibraryInput reports={props.reports} {...bound} />;
}

interface LibraryPickerProps {
  name: string | undefined;
  selected: Country | null;
  onSelect: (country: Country) => void;
  disabled?: boolean;
  readOnly?: boolean;
  labelRef: (element: Element) => void;
}

function LibraryPicker(props: LibraryPickerProps) {
  return (
    <>
      <input type="hidden" name={props.name} value={props.selected?.label ?? ''} />
      <span tabindex="0" ref={props.labelRef}>
        {props.selected?.label}
      </span>
      <button
        type="button"
        disabled={props.disabled}
        data-readonly={props.readOnly ? '' : undefined}
        onClick={() => props.onSelect(norway)}
      >
        Pick
      </button>
    </>
  );
}

export function Picker(props: Fixtures['Picker']) {
  const field = () => props.form.field('country');
  const bound = useFieldProps(field, {
    ...asCountry,
    valueProp: 'selected',
    changeProp: 'onSelect',
  });
  const labelRef = useFocusRef(field, { errorElement: 'why' });
  return (
    <form ref={useFormRef(() => props.form)}>
      <LibraryPicker {...bound} labelRef={labelRef} />
    </form>
  );
}

function Line(props: { name: keyof Address }) {
  const address = useScope<Address>();
  const field = () => address.field(props.name);
  const state = useField(field);
  return (
    <Show when={!state().hidden}>
      <label>
        <input {...useControl(field())} />
        <b>{state().required ? '*' : ''}</b>
        <small>{state().warnings.join()}</small>
        <output>{state().value}</output>
      </label>
    </Show>
  );
}

function AddressLines(props: { address: Scope<Address> }) {
  return (
    <ScopeProvider scope={props.address}>
      <Line name="street" />
      <Line name="zip" />
    </ScopeProvider>
  );
}

export function Addresses(props: Fixtures['Addresses']) {
  return (
    <form ref={useFormRef(() => props.form)}>
      <AddressLines address={props.first} />
      <AddressLines address={props.second} />
    </form>
  );
}

export function Owner(props: Fixtures['Owner']) {
  const owned = {
    field: useTextField(() => props.field),
    form: useForm(() => props.form),
    refresh: useRefresh(() => props.refresh),
  };
  onSettled(() => props.expose(owned));
  return (
    <>
      <form ref={useFormRef(owned.form)}>
        <input name="title" />
        <button>Save</button>
      </form>
      <section ref={useRefreshRef(owned.refresh)} style="height: 200px; overflow: auto" />
    </>
  );
}

function List(props: { track: Track }) {
  const model = useFormContext<{ links: { title: string }[] }>();
  const list = useList(model.list('links'));
  return (
    <ul data-rows={props.track('list', list().keys.length)}>
      <For each={list().keys}>
        {(_, index) => (
          <li>
            <Input field={model.field(`links.${index()}.title`)} track={props.track} />
          </li>
        )}
      </For>
    </ul>
  );
}

export function Rows(props: Fixtures['Rows']) {
  return (
    <FormProvider form={props.form}>
      <form ref={useFormRef(() => props.form)}>
        <List track={props.track} />
      </form>
    </FormProvider>
  );
}

export function Orphan() {
  useFormContext();
  return null;
}

function Child(props: { log: Log }) {
  useView({
    onAppear: () => props.log('child appear'),
    onDisappear: () => props.log('child disappear'),
  });
  onDismiss(() => props.log('child dismiss'));
  return null;
}

function Screen(props: Fixtures['Screens']) {
  const view = useView({
    visible: () => props.shown,
    onAppear: () => props.log('screen appear'),
    onDisappear: () => props.log('screen disappear'),
    onDismiss: () => props.log('screen dismiss'),
  });
  const model = useForm(() => ({ ...note, view, onSubmit: props.onSubmit }));
  onSettled(() => props.expose({ view, form: model }));
  return (
    <ViewProvider view={view}>
      <div hidden={!props.shown}>
        <Input field={model.field('title')} track={untracked} />
        <Show when={props.child}>
          <Child log={props.log} />
        </Show>
      </div>
    </ViewProvider>
  );
}

export function Screens(props: Fixtures['Screens']) {
  return (
    <Show when={props.present}>
      <Show when={props.parent} fallback={<Screen {...props} />}>
        {(parent) => (
          <ViewProvider view={parent()}>
            <Screen {...props} />
          </ViewProvider>
        )}
      </Show>
    </Show>
  );
}

function Hosted(props: { log: Log }) {
  const model = useFormContext<{ title: string }>();
  onDismiss(() => props.log('hosted dismiss'));
  return <Input field={model.field('title')} track={untracked} />;
}

export function Widget(props: Fixtures['Widget']) {
  return (
    <FormProvider form={props.form}>
      <Representable
        of={props.of}
        class="frame"
        hidden={!props.shown}
        onError={props.onError}
        slots={{ title: () => <b>{props.title}</b> }}
      >
        <Hosted log={props.log} />
      </Representable>
    </FormProvider>
  );
}

export function Page(props: Fixtures['Page']) {
  const view = useView();
  const model = useForm({ ...profile, view });
  useTextField({ view });
  useRefresh({ view, onRefresh: () => undefined });
  onSettled(() => void props.expose?.({ form: model, view }));
  const name = useField(model.field('name'));
  return (
    <FormProvider form={model}>
      <form ref={useFormRef(model)}>
        <input {...useControl(model.field('name'))} />
        <input type="password" {...useControl(model.field('password'))} />
        <textarea {...useControl(model.field('bio'))} />
        <input type="checkbox" {...useControl(model.field('news'))} />
        <select {...useControl(model.field('plan'))}>
          <option>free</option>
          <option>team</option>
          <option>pro</option>
        </select>
        <input type="radio" {...useControl(model.field('theme'), { choice: 'light' })} />
        <input type="radio" {...useControl(model.field('theme'), { choice: 'dark' })} />
        <output>{name().value}</output>
        <Representable of={badge}>
          <b>Hosted</b>
        </Representable>
        {/* An element after the widget hydrates only if both sides have counted alike. */}
        <Show when={name().value}>
          <hr />
        </Show>
      </form>
    </FormProvider>
  );
}
