import { useControl, useForm, useView } from '@keelform/solid';
import { createResource, Show, Suspense } from 'solid-js';
import { expect, test } from 'vitest';
import { forbidWarnings, hasEnded, recorder, settle, show } from '../../conformance/harness.ts';
import { note } from '../../conformance/models.ts';
import { click, type } from '../../support/browser/index.ts';
import { adapterOf } from './adapter.tsx';

forbidWarnings();

/** Shows a screen with a form, which waits for the promise in its `data` prop. */
async function open(data) {
  const { log, take } = recorder();
  const owned = {};
  function Screen(props) {
    const view = useView({ onAppear: () => log('appear'), onDismiss: () => log('dismiss') });
    owned.form = useForm({ ...note, view });
    const [title] = createResource(
      () => props.data,
      (promise) => promise,
    );
    return <input title={title()} {...useControl(owned.form.field('title'))} />;
  }
  const App = (props) => (
    <Show when={props.present}>
      <Suspense fallback={<p>Wait</p>}>
        <Screen data={props.data} />
      </Suspense>
    </Show>
  );
  const page = await show(adapterOf({ App }), 'App', { present: true, data });
  return { page, form: owned.form, take };
}

test('a screen appears once it has loaded, and keeps its text when it loads again', async () => {
  const first = Promise.withResolvers();
  const { page, form, take } = await open(first.promise);
  expect([page.get('p').textContent, take()]).toEqual(['Wait', []]);
  first.resolve('One');
  await settle();
  await click(page.get('input'));
  await type('Keel');
  await page.update({ data: Promise.resolve('Two') });
  expect(page.get('input')).toMatchObject({ title: 'Two', value: 'Keel' });
  expect([form.getValues(), take()]).toEqual([{ title: 'Keel' }, ['appear']]);
});

test('a screen that is removed before it has loaded is dismissed once', async () => {
  const { page, form, take } = await open(new Promise(() => {}));
  await page.update({ present: false });
  expect([take(), hasEnded(form)]).toEqual([['dismiss'], true]);
});
