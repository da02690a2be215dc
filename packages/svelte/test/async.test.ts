import { describe, expect, onTestFinished, test } from 'vitest';
import { mount, unmount } from 'svelte';
import { forbidWarnings, hasEnded, recorder, settle } from '../../../tests/conformance/harness.ts';
import { conformance } from '../../../tests/conformance/index.ts';
import { fixture } from '../../../tests/support/browser/index.ts';
import { adapter } from './adapter.svelte.ts';
// Importing it puts the whole runtime of this file in asynchronous mode.
import Pending from './async/Pending.svelte';

conformance('Svelte with experimental.async', adapter);

describe('a boundary that is pending', () => {
  forbidWarnings();

  async function pending() {
    const { log, take } = recorder();
    const { promise, resolve } = Promise.withResolvers();
    const owned = {};
    const props = { log, promise, expose: (objects) => Object.assign(owned, objects) };
    const app = mount(Pending, { target: fixture('<div></div>'), props });
    await settle();
    return { owned, take, resolve, remove: () => unmount(app) };
  }

  test('holds a view back until its content is shown', async () => {
    const { owned, take, resolve, remove } = await pending();
    onTestFinished(remove);
    expect([owned.view.getSnapshot().phase, take()]).toEqual(['created', []]);
    resolve('Ready');
    await settle();
    expect(take()).toEqual(['appear']);
  });

  test('dismisses once and disposes the form when it is removed first', async () => {
    const { owned, take, remove } = await pending();
    await remove();
    expect([take(), hasEnded(owned.form)]).toEqual([['dismiss'], true]);
  });
});
