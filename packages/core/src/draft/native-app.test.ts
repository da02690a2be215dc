import * as v from 'valibot';
import { afterEach, expect, test, vi } from 'vitest';
import { createForm } from '../form/index.ts';
import { persistDraft } from './persist-draft.ts';

afterEach(() => vi.unstubAllGlobals());

const form = () => createForm({ schema: v.object({ title: v.string() }) });

test.each([undefined, 'session', 'local'])(
  'in a native app, the storage %s is an error',
  (storage) => {
    vi.stubGlobal('navigator', { product: 'ReactNative' });
    expect(() => persistDraft(form(), { key: 'note', storage })).toThrow(/"note".*AsyncStorage/);
  },
);

test('on a server, having no storage is no error', () => {
  const onError = vi.fn();
  expect(persistDraft(form(), { key: 'note', onError }).getSnapshot().status).toBe('idle');
  expect(onError).not.toHaveBeenCalled();
});
