import { createForm } from '@keelform/core';
import { createMemoryRouter, redirect } from 'react-router';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { relayAction, submitToRoute } from './router.ts';

async function route(serverAction, { relayed = true } = {}) {
  const loader = vi.fn(() => null);
  const action = relayed ? ({ request }) => relayAction({ request, serverAction }) : serverAction;
  const router = createMemoryRouter([{ id: 'edit', path: '/', loader, action }, { path: '/done' }]);
  onTestFinished(() => router.dispose());
  await expect.poll(() => router.state.initialized).toBe(true);
  const fetcher = (key) => ({
    submit: (formData, { method, encType }) =>
      router.fetch(key, 'edit', '/', { formMethod: method, formEncType: encType, formData }),
  });
  const form = (key = 'form') =>
    createForm({ schema: v.object({ note: v.string() }), onSubmit: submitToRoute(fetcher(key)) });
  return { router, loader, fetcher, form };
}

test('two forms that post to one route each get their own answer', async () => {
  const open = [];
  const { form } = await route(() => new Promise((answer) => open.push(answer)));
  const first = form('first').submit();
  await expect.poll(() => open.length).toBe(1);
  const second = form('second').submit();
  await expect.poll(() => open.length).toBe(2);
  open[1]({ errors: { note: ['No'] } });
  open[0]({ success: true });
  expect([(await first).status, (await second).errors]).toEqual(['submitted', { note: ['No'] }]);
});

test('an error fails the form, reaches no error boundary and runs no loader', async () => {
  const error = new Error('Down');
  const { router, loader, form } = await route(() => Promise.reject(error));
  expect(await form().submit()).toEqual({ status: 'failed', error });
  await expect.poll(() => router.state.fetchers.get('form')?.state ?? 'idle').toBe('idle');
  expect([router.state.errors, loader.mock.calls.length]).toEqual([null, 1]);
});

test('the form has succeeded before the router follows a redirect', async () => {
  const { router, form } = await route(() => Promise.reject(redirect('/done')));
  expect([(await form().submit()).status, router.state.location.pathname]).toEqual([
    'submitted',
    '/',
  ]);
  await expect.poll(() => router.state.location.pathname).toBe('/done');
});

test('the error of another post to the route goes to its boundary as usual', async () => {
  const error = new Error('Down');
  const { router, fetcher } = await route(() => Promise.reject(error));
  await fetcher('other').submit(new FormData(), { method: 'post', encType: 'multipart/form-data' });
  expect(router.state.errors).toEqual({ edit: error });
});

test('a route without relayAction is no success, and the error says what to do', async () => {
  const { form } = await route(() => ({ errors: { note: ['No'] } }), { relayed: false });
  expect((await form().submit()).error.message).toContain('Export relayAction');
});
