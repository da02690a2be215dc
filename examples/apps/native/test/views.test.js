import { expect, jest, test } from '@jest/globals';
import { createNavigationContainerRef, NavigationContainer } from '@react-navigation/native';
import { createNativeStackNavigator } from '@react-navigation/native-stack';
import { act, render, renderHook, screen } from '@testing-library/react-native';
import { createForm, persistDraft } from 'keelform';
import { mmkvStorage, useForm, useRetainedEffect, useView } from 'keelform/react-native';
import { screenLayout } from 'keelform/react-native/navigation';
import { AppState } from 'react-native';
import { createMMKV } from 'react-native-mmkv';
import * as v from 'valibot';
import { setAppState } from './device.js';

const Stack = createNativeStackNavigator();
const note = { schema: v.object({ title: v.string() }) };

async function navigator() {
  const [lines, views, navigation] = [[], {}, createNavigationContainerRef()];
  function Screen({ route: { name } }) {
    views[name] = useView({
      onAppear: () => lines.push(`${name} appears`),
      onDisappear: () => lines.push(`${name} disappears`),
      onDismiss: () => lines.push(`${name} is dismissed`),
    });
    return null;
  }
  const screens = (...names) =>
    names.map((name) => <Stack.Screen key={name} name={name} component={Screen} />);
  const Nested = () => (
    <Stack.Navigator screenLayout={screenLayout}>{screens('inner')}</Stack.Navigator>
  );
  await render(
    <NavigationContainer ref={navigation}>
      <Stack.Navigator screenLayout={screenLayout}>
        {screens('a', 'b', 'c')}
        <Stack.Screen name="nested" component={Nested} />
      </Stack.Navigator>
    </NavigationContainer>,
  );
  return {
    views,
    take: () => lines.splice(0).sort(),
    open: (name) => act(async () => navigation.navigate(name)),
    back: () => act(async () => navigation.goBack()),
    routes: () => navigation.getRootState().routes.map(({ name }) => name),
  };
}

test('a covered screen is hidden, and a popped one dismissed', async () => {
  const { take, open, back } = await navigator();
  expect(take()).toEqual(['a appears']);
  await open('b');
  expect(take()).toEqual(['a disappears', 'b appears']);
  await back();
  expect(take()).toEqual(['a appears', 'b disappears', 'b is dismissed']);
});

test('the background hides the top screen, and only that one returns', async () => {
  const { take, open } = await navigator();
  await open('b');
  take();
  await setAppState('inactive');
  expect(take()).toEqual([]);
  await setAppState('background');
  expect(take()).toEqual(['b disappears']);
  await setAppState('active');
  expect(take()).toEqual(['b appears']);
});

test('going back twice during one question takes one screen away', async () => {
  const { views, open, back, routes } = await navigator();
  await open('b');
  await open('c');
  let agree;
  const ask = jest.fn(() => new Promise((resolve) => (agree = resolve)));
  await act(async () => void views.c.guard(ask));
  await back();
  await back();
  expect(routes()).toEqual(['a', 'b', 'c']);
  await act(async () => agree(true));
  expect([routes(), ask.mock.calls.length]).toEqual([['a', 'b'], 1]);
});

test('a screen in a nested navigator is covered with it, and asked once', async () => {
  const { views, open, back, routes } = await navigator();
  await open('nested');
  await open('b');
  expect(views.inner.getSnapshot().phase).toBe('hidden');
  await back();
  const ask = jest.fn().mockReturnValueOnce(false).mockReturnValue(true);
  await act(async () => void views.inner.guard(ask));
  await back();
  expect(routes()).toEqual(['a', 'nested']);
  await back();
  expect([routes(), ask.mock.calls.length]).toEqual([['a'], 2]);
});

test('with no navigator a view appears, and lets go of AppState when it is removed', async () => {
  const { result, unmount } = await renderHook(() => useView());
  expect(result.current.getSnapshot().phase).toBe('visible');
  await unmount();
  const removals = AppState.addEventListener.mock.results.map(
    ({ value }) => value.remove.mock.calls.length,
  );
  expect(removals).toEqual([1]);
});

test('a draft in MMKV is saved on going to the background, restored, and removed', async () => {
  const mmkv = createMMKV();
  const options = { key: 'note', storage: mmkvStorage(mmkv) };
  let form;
  function Editor() {
    form = useForm(note);
    useRetainedEffect(() => persistDraft(form, options).dispose, [form]);
    return null;
  }
  await render(<Editor key="first" />);
  form.field('title').input('Keel');
  await setAppState('background');
  expect(mmkv.getString('note')).toContain('Keel');
  await screen.rerender(<Editor key="second" />);
  expect(form.getValues()).toEqual({ title: 'Keel' });
  await act(() => form.submit());
  expect(mmkv.contains('note')).toBe(false);
});

test('a draft with no storage is an error that names one', () => {
  expect(() => persistDraft(createForm(note), { key: 'note' })).toThrow('AsyncStorage');
});
