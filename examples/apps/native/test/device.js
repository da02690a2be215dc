import { jest } from '@jest/globals';
import { act, fireEvent, screen } from '@testing-library/react-native';
import { Alert, AppState, TextInput } from 'react-native';

export const input = (label) => screen.getByLabelText(label);

export const wait = (time = 0) => act(() => jest.advanceTimersByTimeAsync(time));

/** An edit as a device reports it, with `|` at the caret if it tells of one. */
export async function edit(label, marked) {
  const [text, end] = [marked.replace('|', ''), marked.indexOf('|')];
  const selection = end < 0 ? undefined : { start: end, end };
  await fireEvent(input(label), 'change', { nativeEvent: { text, selection } });
  await fireEvent.changeText(input(label), text);
}

/** The labels of the inputs that were told to take the focus. */
export const focusRequests = () =>
  TextInput.prototype.focus.mock.contexts.map(({ props }) => props['aria-label']);

export function setAppState(state) {
  const { calls, results } = AppState.addEventListener.mock;
  return act(async () => {
    calls.forEach(([, listener], at) => {
      if (!results[at].value.remove.mock.calls.length) listener(state);
    });
  });
}

/** Presses a button of the latest alert. */
export function answer(text) {
  const [, , buttons] = Alert.alert.mock.lastCall;
  return act(async () => buttons.find((button) => button.text === text).onPress());
}
