import { createField, createForm, createTextField } from '@keelform/core';
import { focusField } from '@keelform/dom';
import {
  FormProvider,
  Representable,
  ScopeProvider,
  useList,
  useScope,
  useControl,
  useFieldProps,
  useFocusRef,
  useForm,
  useFormRef,
  useView,
} from '@keelform/react';
import { createRef, Fragment, StrictMode, useDeferredValue } from 'react';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { forbidWarnings, hasEnded, settle, show } from '../../../tests/conformance/harness.ts';
import { badge, links, note } from '../../../tests/conformance/models.ts';
import { click, press, type } from '../../../tests/support/browser/index.ts';
import { adapterOf } from './adapter.tsx';
import { Hider, Suspender } from './hider.tsx';

forbidWarnings();

describe.each([
  ['without StrictMode', Fragment],
  ['in StrictMode', StrictMode],
])('%s', (_, Mode) => {
  const render = (App, props = {}) => show(adapterOf({ App }, Mode), 'App', props);

  describe.each([
    ['Suspense', Suspender],
    ['Activity, or else Suspense', Hider],
  ])('a form that is hidden by %s', (_, Boundary) => {
    async function hiddenForm() {
      const onSubmit = vi.fn();
      const form = createForm({ ...note, onSubmit });
      const Note = () => (
        <form id="note" ref={useFormRef(form)}>
          <input {...useControl(form.field('title'))} />
        </form>
      );
      const App = ({ shown }) => (
        <>
          <button form="note">Save</button>
          <Boundary shown={shown}>
            <Note />
          </Boundary>
        </>
      );
      const page = await render(App, { shown: true });
      await click(page.get('input'));
      await type('Keel');
      await page.update({ shown: false });
      return { page, form, onSubmit };
    }

    test('is still submitted by a button outside, and never by the browser', async () => {
      const { page, onSubmit } = await hiddenForm();
      let taken;
      page.get('form').parentElement.addEventListener('submit', (event) => {
        taken = event.defaultPrevented;
        event.preventDefault();
      });
      await click(page.get('button'));
      expect(taken).toBe(true);
      await expect.poll(() => onSubmit.mock.calls[0]?.[0]).toEqual({ title: 'Keel' });
    });

    test('lets go of its elements when it is removed', async () => {
      const { page, form } = await hiddenForm();
      const input = page.get('input');
      await page.unmount();
      form.setValues({ title: 'Later' });
      expect(input.value).toBe('Keel');
    });
  });

  test('removal while suspended dismisses the view, and disposes the form', async () => {
    const onDismiss = vi.fn();
    let form;
    function Screen() {
      useView({ onDismiss });
      form = useForm(note);
      return null;
    }
    const App = ({ shown }) => (
      <Suspender shown={shown}>
        <Screen />
      </Suspender>
    );
    const page = await render(App, { shown: true });
    await page.update({ shown: false });
    expect([onDismiss.mock.calls, hasEnded(form)]).toEqual([[], false]);
    await page.unmount();
    expect([onDismiss.mock.calls, hasEnded(form)]).toEqual([[['detached']], true]);
  });

  test('one ref binds several elements, and lets go of the one that is removed', async () => {
    const field = createTextField();
    function App({ both }) {
      const { ref } = useControl(field);
      return [<input key="a" ref={ref} />, both && <input key="b" ref={ref} />];
    }
    const page = await render(App, { both: true });
    const inputs = page.all('input');
    field.set('both');
    await page.update({ both: false });
    field.set('one');
    expect(inputs.map(({ value }) => value)).toEqual(['one', 'both']);
  });

  test('a list whose keys are deferred survives the removal of a row', async () => {
    const titles = ['aa', 'bb', 'cc'].map((title) => ({ title }));
    const form = createForm({ ...links, initial: { links: titles } });
    const Row = ({ field }) => <input {...useControl(field)} />;
    function App() {
      const keys = useDeferredValue(useList(form.list('links')).keys);
      return (
        <form ref={useFormRef(form)}>
          {keys.map((key, index) => (
            <Row key={key} field={form.field(`links.${index}.title`)} />
          ))}
        </form>
      );
    }
    const page = await render(App);
    form.list('links').remove(0);
    await expect.poll(() => page.all('input').map(({ value }) => value)).toEqual(['bb', 'cc']);
    await click(page.all('input')[1]);
    await press('End');
    await type('!');
    expect(form.getValues().links.map(({ title }) => title)).toEqual(['bb', 'cc!']);
  });

  test('one component serves two parts of a form, by a prop or by context', async () => {
    const address = v.object({ city: v.string() });
    const form = createForm({ schema: v.object({ billing: address, shipping: address }) });
    const City = ({ scope }) => <input {...useControl(scope.field('city'))} />;
    const Address = () => <City scope={useScope()} />;
    const page = await render(() => (
      <FormProvider form={form}>
        <City scope={form.scope('billing')} />
        <ScopeProvider scope={form.scope('shipping')}>
          <Address />
        </ScopeProvider>
      </FormProvider>
    ));
    await click(page.get('[name="billing.city"]'));
    await type('Oslo');
    await click(page.get('[name="shipping.city"]'));
    await type('Kyoto');
    expect(form.getValues()).toEqual({ billing: { city: 'Oslo' }, shipping: { city: 'Kyoto' } });
  });

  test.each(['disabled', 'readOnly'])(
    'a control is %s only while its rule says so',
    async (rule) => {
      const form = createForm({
        schema: v.object({ locked: v.boolean(), a: v.string(), b: v.string() }),
        fields: { a: { [rule]: (get) => get('locked') }, b: { [rule]: (get) => get('locked') } },
        initial: { locked: true },
      });
      const page = await render(() => (
        <>
          <input {...useControl(form.field('a'))} />
          <input {...useFieldProps(form.field('b'))} />
        </>
      ));
      for (const locked of [true, false, true, false]) {
        form.setValues({ locked });
        await settle();
        expect(page.all('input').map((input) => input[rule])).toEqual([locked, locked]);
      }
    },
  );

  test('a widget hands its element to a ref', async () => {
    const ref = createRef();
    const page = await render(() => <Representable of={badge} ref={ref} />);
    expect(ref.current).toBe(page.get('[data-phase]'));
  });

  test('a focus ref gives the focus and the ARIA state to the control inside it', async () => {
    const form = createForm(note);
    const App = () => (
      <form ref={useFormRef(form)}>
        <p ref={useFocusRef(form.field('title'), { errorElement: 'why' })}>
          <span role="combobox" tabIndex={0} />
        </p>
      </form>
    );
    const page = await render(App);
    await form.submit();
    expect(document.activeElement).toBe(page.get('[aria-invalid=true][aria-describedby=why]'));
    await page.unmount();
    expect(focusField(form.field('title'))).toBe(false);
  });

  describe('useFieldProps', () => {
    test('gives five keys, also for a field that is required', async () => {
      const form = createForm(note);
      const page = await render(() => (
        <p>{Object.keys(useFieldProps(form.field('title'))).join()}</p>
      ));
      expect(page.get('p').textContent).toBe('name,value,onChange,onFocus,onBlur');
    });

    test('keeps a bound form from reading the label that its component shows', async () => {
      const form = createForm({ ...note, initial: { title: 'US' } });
      function Country() {
        const { name } = useFieldProps(form.field('title'));
        return <input name={name} value="United States" readOnly />;
      }
      const page = await render(() => (
        <form ref={useFormRef(form)}>
          <Country />
        </form>
      ));
      expect(await form.submit()).toEqual({ status: 'submitted', output: { title: 'US' } });
      expect(page.get('input').value).toBe('United States');
    });

    test.each([
      ['a field of its own', () => createField({ initial: 7 })],
      ['required', () => createForm({ schema: v.object({ n: v.number() }) }).field('n')],
      [
        'nullable',
        () => createForm({ schema: v.object({ n: v.nullable(v.number()) }) }).field('n'),
      ],
    ])('keeps the input of an empty number controlled: %s', async (_, make) => {
      const field = make();
      const page = await render(() => <input type="number" {...useFieldProps(field)} />);
      await click(page.get('input'));
      await press('End', 'Backspace');
      expect(field.getSnapshot().value ?? 'none').toBe('none');
      await type('12');
      expect(field.getSnapshot().value).toBe(12);
      field.set(undefined);
      await settle();
      expect(page.get('input').value).toBe('');
    });

    test('converts with the latest functions, and keeps the object for an unchanged value', async () => {
      const field = createField({ initial: 1 });
      let props;
      function App({ label, step }) {
        props = useFieldProps(field, {
          valueProp: 'chosen',
          changeProp: 'onChoose',
          toComponent: (id) => [{ id, label }],
          fromComponent: ([{ id }]) => id + step,
        });
        return null;
      }
      const page = await render(App, { label: 'Loading', step: 0 });
      const first = props.chosen;
      await page.update({ step: 10 });
      expect(props.chosen).toBe(first);
      await page.update({ label: 'One' });
      expect(props.chosen).toEqual([{ id: 1, label: 'One' }]);
      props.onChoose([{ id: 2 }]);
      expect(field.getSnapshot().value).toBe(12);
    });
  });
});
