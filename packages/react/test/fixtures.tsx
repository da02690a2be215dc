import type { InferInput } from 'valibot';
import type { Scope, TextField } from '@keelform/core';
import {
  FormProvider,
  Representable,
  useControl,
  useField,
  useFieldProps,
  useFocusRef,
  useForm,
  useFormContext,
  useFormRef,
  useList,
  useOnDismiss,
  useRefresh,
  useRefreshRef,
  useStore,
  useTextField,
  useView,
  ViewProvider,
  type FieldProps,
} from '@keelform/react';
import { useEffect } from 'react';
import type { Fixtures, Log, Track } from '../../../tests/conformance/contract.ts';
import {
  asCountry,
  badge,
  links,
  norway,
  note,
  profile,
  type Address,
} from '../../../tests/conformance/models.ts';
import { Hider } from './hider.tsx';

const untracked: Track = (_, value) => value;

export function Selected({ store, selector, track }: Fixtures['Selected']) {
  return <output>{track('selected', useStore(store, selector))}</output>;
}

export function Input({ field, options, track }: Fixtures['Input']) {
  const { value, shownErrors } = useField(field);
  return (
    <>
      <input {...useControl(field, options)} />
      <output>{track(field.path ?? '', value)}</output>
      <p>{shownErrors.join()}</p>
    </>
  );
}

function LibraryInput({ reports, onChange, ...props }: FieldProps<string> & { reports: string }) {
  return <input {...props} onChange={(e) => onChange(reports === 'event' ? e : e.target.value)} />;
}

export function Library({ field, reports }: Fixtures['Library']) {
  return <LibraryInput reports={reports} {...useFieldProps(field)} />;
}

export function Picker({ form }: Fixtures['Picker']) {
  const field = form.field('country');
  const names = { valueProp: 'selected', changeProp: 'onSelect' } as const;
  const { name, selected, onSelect, disabled, readOnly } = useFieldProps(field, {
    ...asCountry,
    ...names,
  });
  return (
    <form ref={useFormRef(form)}>
      <input type="hidden" name={name} value={selected?.label ?? ''} />
      <span tabIndex={0} ref={useFocusRef(field, { errorElement: 'why' })}>
        {selected?.label}
      </span>
      <button
        type="button"
        disabled={disabled}
        data-readonly={readOnly}
        onClick={() => onSelect(norway)}
      >
        Pick
      </button>
    </form>
  );
}

function Line({ field }: { field: TextField }) {
  const { hidden, required, warnings, value } = useField(field);
  const control = useControl(field);
  if (hidden) return null;
  return (
    <label>
      <input {...control} />
      <b>{required ? '*' : ''}</b>
      <small>{warnings.join()}</small>
      <output>{value}</output>
    </label>
  );
}

function AddressLines({ address }: { address: Scope<Address> }) {
  return (
    <>
      <Line field={address.field('street')} />
      <Line field={address.field('zip')} />
    </>
  );
}

export function Addresses({ form, first, second }: Fixtures['Addresses']) {
  return (
    <form ref={useFormRef(form)}>
      <AddressLines address={first} />
      <AddressLines address={second} />
    </form>
  );
}

export function Owner({ expose, ...options }: Fixtures['Owner']) {
  const field = useTextField(options.field);
  const form = useForm(options.form);
  const refresh = useRefresh(options.refresh);
  useEffect(() => expose({ field, form, refresh }));
  return (
    <>
      <form ref={useFormRef(form)}>
        <input name="title" />
        <button>Save</button>
      </form>
      <section ref={useRefreshRef(refresh)} style={{ height: 200, overflow: 'auto' }} />
    </>
  );
}

function List({ track }: { track: Track }) {
  const form = useFormContext<InferInput<typeof links.schema>>();
  const { keys } = useList(form.list('links'));
  return (
    <ul data-rows={track('list', keys.length)}>
      {keys.map((key, index) => (
        <li key={key}>
          <Input field={form.field(`links.${index}.title`)} track={track} />
        </li>
      ))}
    </ul>
  );
}

export function Rows({ form, track }: Fixtures['Rows']) {
  return (
    <FormProvider form={form}>
      <form ref={useFormRef(form)}>
        <List track={track} />
      </form>
    </FormProvider>
  );
}

export function Orphan() {
  useFormContext();
  return null;
}

function Child({ log }: { log: Log }) {
  useView({ onAppear: () => log('child appear'), onDisappear: () => log('child disappear') });
  useOnDismiss(() => log('child dismiss'));
  return null;
}

export function Screen({ child, log, onSubmit, expose }: Fixtures['Screens']) {
  const view = useView({
    onAppear: () => log('screen appear'),
    onDisappear: () => log('screen disappear'),
    onDismiss: () => log('screen dismiss'),
  });
  const form = useForm({ ...note, view, onSubmit });
  useEffect(() => expose({ view, form }));
  return (
    <ViewProvider view={view}>
      <Input field={form.field('title')} track={untracked} />
      {child && <Child log={log} />}
    </ViewProvider>
  );
}

export function Screens(props: Fixtures['Screens']) {
  const { present, shown, parent } = props;
  const screen = present && (
    <Hider shown={shown}>
      <Screen {...props} />
    </Hider>
  );
  return parent ? <ViewProvider view={parent}>{screen}</ViewProvider> : screen;
}

function Hosted({ log }: { log: Log }) {
  const form = useFormContext<InferInput<typeof note.schema>>();
  useOnDismiss(() => log('hosted dismiss'));
  return <Input field={form.field('title')} track={untracked} />;
}

export function Widget({ of, title, shown, form, log, onError }: Fixtures['Widget']) {
  return (
    <FormProvider form={form}>
      <Hider shown={shown}>
        <Representable
          of={of}
          className="frame"
          onError={onError}
          slots={{ title: <b>{title}</b> }}
        >
          <Hosted log={log} />
        </Representable>
      </Hider>
    </FormProvider>
  );
}

export function Page({ expose }: Fixtures['Page']) {
  const view = useView();
  const form = useForm({ ...profile, view });
  useTextField({ view });
  useRefresh({ view, onRefresh: () => undefined });
  useEffect(() => expose?.({ form, view }));
  const { value } = useField(form.field('name'));
  return (
    <form ref={useFormRef(form)}>
      <input {...useControl(form.field('name'))} />
      <input type="password" {...useControl(form.field('password'))} />
      <textarea {...useControl(form.field('bio'))} />
      <input type="checkbox" {...useControl(form.field('news'))} />
      <select {...useControl(form.field('plan'))}>
        <option>free</option>
        <option>team</option>
        <option>pro</option>
      </select>
      <input type="radio" {...useControl(form.field('theme'), { choice: 'light' })} />
      <input type="radio" {...useControl(form.field('theme'), { choice: 'dark' })} />
      <output>{value}</output>
      <Representable of={badge}>
        <b>Hosted</b>
      </Representable>
    </form>
  );
}
