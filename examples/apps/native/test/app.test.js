import { beforeEach, expect, jest, test } from '@jest/globals';
import AsyncStorage from '@react-native-async-storage/async-storage';
import { act, fireEvent, render, screen, userEvent } from '@testing-library/react-native';
import { Alert } from 'react-native';
import { App } from '../src/App.tsx';
import { server } from '../src/server.ts';
import { answer, edit, focusRequests, input, setAppState, wait } from './device.js';

const user = userEvent.setup({ advanceTimers: jest.advanceTimersByTime });
const spinner = () =>
  screen.getByTestId('notes', { includeHiddenElements: true }).props.refreshControl.props;
const inEditor = () => screen.queryByLabelText('Title') !== null;

async function press(name) {
  await fireEvent.press(screen.getByRole('button', { name }));
  await wait();
}

const nativeScreens = () => screen.container.queryAll(({ type }) => type === 'RNSScreen');

/** What iOS reports after a swipe back that the screen had asked it to undo. */
async function swipeBack() {
  const { preventNativeDismiss, onNativeDismissCancelled } = nativeScreens().at(-1).props;
  expect(preventNativeDismiss).toBe(true);
  await act(async () => onNativeDismissCancelled({ nativeEvent: { dismissCount: 1 } }));
}

async function fillIn(title) {
  await user.type(input('Title'), title);
  await user.type(input('Password'), 'harbour 12');
}

beforeEach(async () => {
  jest.spyOn(Alert, 'alert').mockImplementation(() => undefined);
  await render(<App />);
  await wait(200);
});

test('a pull loads the list again, and spins meanwhile', async () => {
  expect(screen.getByText('Tide tables')).toBeOnTheScreen();
  server.add({ title: 'From elsewhere', body: '', pinned: false });
  await wait(200);
  await act(async () => spinner().onRefresh());
  expect(spinner().refreshing).toBe(true);
  await wait(200);
  expect(spinner().refreshing).toBe(false);
  expect(screen.getByText('From elsewhere')).toBeOnTheScreen();
});

test('the spinner does not run on a screen that is covered', async () => {
  await act(async () => spinner().onRefresh());
  await press('Write a note');
  expect(spinner().refreshing).toBe(false);
});

test('the counter counts characters as people see them, and the checklist follows', async () => {
  await press('Write a note');
  await edit('Title', 'Hi 👩‍👩‍👧');
  expect(screen.getByText('26 left')).toBeOnTheScreen();
  await user.type(input('Password'), 'harbours');
  expect(screen.getAllByRole('checkbox', { checked: true })).toHaveLength(1);
  await user.type(input('Password'), '1');
  expect(screen.getAllByRole('checkbox', { checked: true })).toHaveLength(2);
});

test('saving an empty note focuses the title, and says why', async () => {
  await press('Write a note');
  await press('Save');
  expect(focusRequests()).toEqual(['Title']);
  expect(screen.getByText('Give the note a title.')).toBeOnTheScreen();
});

test("the server's refusal focuses its field, and keeps the text", async () => {
  await press('Write a note');
  await fillIn('Tide tables');
  await press('Save');
  await wait(200);
  expect(screen.getByText('Another note has that title.')).toBeOnTheScreen();
  expect([focusRequests(), input('Title').props.value]).toEqual([['Title'], 'Tide tables']);
});

test('a saved note is listed, with no question and no draft left', async () => {
  await press('Write a note');
  await fillIn('Moorings');
  await fireEvent(screen.getByRole('switch'), 'valueChange', true);
  await press('Save');
  await wait(200);
  await wait(200);
  expect([inEditor(), Alert.alert.mock.calls]).toEqual([false, []]);
  expect(screen.getByText('Moorings')).toBeOnTheScreen();
  expect(screen.getByTestId('notes').props.data).toContainEqual({
    title: 'Moorings',
    body: '',
    pinned: true,
  });
  expect(await AsyncStorage.getItem('note')).toBe(null);
});

test('going to the background saves the draft at once, without the password', async () => {
  await press('Write a note');
  await edit('Title', 'Half a thought');
  await edit('Password', 'harbour 12');
  expect(await AsyncStorage.getItem('note')).toBe(null);
  await setAppState('background');
  const stored = await AsyncStorage.getItem('note');
  expect(stored).toContain('Half a thought');
  expect(stored).not.toContain('harbour');
});

test('a swipe back asks first, and the text is there on the next visit', async () => {
  await press('Write a note');
  expect(nativeScreens().at(-1).props.preventNativeDismiss).toBeFalsy();
  await edit('Text', 'Not done');
  await swipeBack();
  await answer('Stay');
  expect(inEditor()).toBe(true);
  await swipeBack();
  await answer('Leave');
  expect(inEditor()).toBe(false);

  await press('Write a note');
  expect(input('Text')).toHaveDisplayValue('Not done');
});
