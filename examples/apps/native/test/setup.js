import { afterEach, beforeEach, expect, jest } from '@jest/globals';
import AsyncStorage from '@react-native-async-storage/async-storage';

jest.mock('@react-native-async-storage/async-storage', () =>
  jest.requireActual('@react-native-async-storage/async-storage/jest'),
);
jest.mock(
  'react-native-safe-area-context',
  () => jest.requireActual('react-native-safe-area-context/jest/mock').default,
);
// MMKV keeps its data in memory under Jest, but still loads its native bridge.
jest.mock('react-native-nitro-modules', () => ({}));

let complaints;

beforeEach(async () => {
  jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick', 'setImmediate'] });
  jest.clearAllMocks();
  complaints = ['warn', 'error'].map((level) => jest.spyOn(console, level));
  await AsyncStorage.clear();
});

afterEach(() => expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([]));
