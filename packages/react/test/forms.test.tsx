import { createForm, createTextField } from '@keelform/core';
import { useControl, useFieldProps, useForm, useFormRef, useStore } from '@keelform/react';
import { Activity, Fragment, memo, StrictMode, useActionState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { forbidWarnings, settle, show } from '../../../tests/conformance/harness.ts';
import { links, profile } from '../../../tests/conformance/models.ts';
import { click, press, type } from '../../../tests/support/browser/index.ts';
import { adapterOf } from './adapter.tsx';

forbidWarnings();

const plans = ['free', 'team', 'pro'].map((plan) => <option key={plan}>{plan}</option>);

const controls = {
  'by name': () => (
    <>
      <input name="name" defaultValue="Keel" />
      <textarea name="bio" />
      <input name="news" type="checkbox" defaultChecked />
      <select name="plan">{plans}</select>
    </>
  ),
  'one by one': ({ form }) => (
    <>
      <input {...useControl(form.field('name'))} />
      <textarea {...useControl(form.field('bio'))} />
      <input type="checkbox" {...useControl(form.field('news'))} />
      <select {...useControl(form.field('plan'))}>{plans}</select>
    </>
  ),
  'as controlled components': function Controlled({ form }) {
    const { value, ...news } = useFieldProps(form.field('news'));
    return (
      <>
        <input {...useFieldProps(form.field('name'))} />
        <textarea {...useFieldProps(form.field('bio'))} />
        <input type="checkbox" checked={value} {...news} />
        <select {...useFieldProps(form.field('plan'))}>{plans}</select>
      </>
    );
  },
};

describe.each([
  ['without StrictMode', Fragment],
  ['in StrictMode', StrictMode],
])('%s', (_, Mode) => {
  const render = (App, props = {}) => show(adapterOf({ App }, Mode), 'App', props);

  test.each(Object.keys(controls))(
    'after a form action, controls bound %s still match the model',
    async (way) => {
      const Controls = controls[way];
      const posts = [];
      let form;
      function App() {
        form = useForm(profile);
        const [count, action] = useActionState(async (before, data) => {
          posts.push(Object.fromEntries(data));
          return before + 1;
        }, 0);
        const ref = useFormRef(form, { nativeSubmit: true });
        return (
          <form ref={ref} action={action}>
            <Controls form={form} />
            <button>Save</button>
            <output>{count}</output>
          </form>
        );
      }
      const page = await render(App);
      const resets = vi.fn();
      page.get('form').addEventListener('reset', resets);
      for (const name of ['name', 'bio']) {
        await click(page.get(`[name=${name}]`));
        await press('End');
        await type('!');
      }
      await click(page.get('[name=news]'));
      page.get('select').focus();
      await press('ArrowDown');
      await click(page.get('button'));
      await expect.poll(() => page.get('output').textContent).toBe('1');
      await page.update({});

      const entered = { name: 'Keel!', bio: 'Boats!', plan: 'pro' };
      expect(posts).toEqual([entered]);
      expect(resets).toHaveBeenCalledOnce();
      expect(form.getValues()).toMatchObject({ ...entered, news: false });
      expect(Object.fromEntries(new FormData(page.get('form')))).toEqual(entered);
    },
  );

  test('a memoized control is renamed when its row moves', async () => {
    const form = createForm({ ...links, initial: { links: [{ title: 'aa' }, { title: 'bb' }] } });
    const Control = memo(({ field }) => <input {...useControl(field)} />);
    const [first, second] = [0, 1].map((index) => form.field(`links.${index}.title`));
    const page = await render(() => [first, second].map((f, i) => <Control key={i} field={f} />));
    form.list('links').swap(0, 1);
    await settle();
    expect(page.all('input').map(({ name }) => name)).toEqual(['links.1.title', 'links.0.title']);
  });

  test('typing into a control does not render a component that only binds it', async () => {
    const [field, rendered] = [createTextField(), vi.fn()];
    const page = await render(() => (rendered(), (<input {...useControl(field)} />)));
    rendered.mockClear();
    await click(page.get('input'));
    await type('Keel');
    expect([field.getSnapshot().value, rendered.mock.calls]).toEqual(['Keel', []]);
  });

  test('autoFocus does not take the focus again when Activity reveals the control', async () => {
    const field = createTextField();
    const Control = () => <input {...useControl(field, { autoFocus: true })} />;
    const App = ({ mode }) => (
      <>
        <button>Tab</button>
        <Activity mode={mode}>
          <Control />
        </Activity>
      </>
    );
    const page = await render(App, { mode: 'visible' });
    expect(document.activeElement).toBe(page.get('input'));
    await click(page.get('button'));
    await page.update({ mode: 'hidden' });
    await page.update({ mode: 'visible' });
    expect(document.activeElement).toBe(page.get('button'));
  });

  test('a selector may make a new object, and may change', async () => {
    const field = createTextField({ initial: 'Keel' });
    const App = ({ part }) => {
      const { shown } = useStore(field, (snapshot) => ({ shown: snapshot[part] }));
      return <output>{shown}</output>;
    };
    const page = await render(App, { part: 'value' });
    await page.update({ part: 'length' });
    expect(page.get('output').textContent).toBe('4');
  });

  test('a hook that is given a path says what it needs', async () => {
    await expect(render(() => useStore('email'))).rejects.toThrow("such as form.field('email')");
  });
});
