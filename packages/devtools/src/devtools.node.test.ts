import { createTextField } from '@keelform/core';
import { expect, test } from 'vitest';
import { devtools, inspector } from './index.ts';

test('does nothing on a server, so that a component can call it there', () => {
  const field = createTextField({ inspect: inspector('Name') });
  const stop = devtools(field);
  field.focus();
  stop();
  expect(field.getSnapshot().focused).toBe(true);
});

test('says what it takes when it is given something else', () => {
  expect(() => devtools(undefined)).toThrow('devtools takes a form, field, view or other store');
  expect(() => inspector({ type: '@xstate.actor' })).toThrow('inspector takes a label');
});
