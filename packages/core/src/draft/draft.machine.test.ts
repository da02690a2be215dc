import { expect, onTestFinished, test, vi } from 'vitest';
import { createActor } from 'xstate';
import { draftMachine } from './draft.machine.ts';
import { visit } from './fixtures/profile.js';
import { memoryStorage } from './testing.ts';

function started(facts = {}) {
  const input = Object.fromEntries(
    ['hasChanges', 'hasWork', 'hasFailed'].map((name) => [name, () => facts[name]]),
  );
  const actor = createActor(draftMachine, { input: { delay: 300, ...input } }).start();
  onTestFinished(() => void actor.stop());
  return (type) => (actor.send({ type }), actor.getSnapshot().value);
}

test.each([
  [{}, 'idle'],
  [{ hasFailed: true }, 'failed'],
  [{ hasFailed: true, hasWork: true }, 'saving'],
  [{ hasWork: true, hasChanges: true }, 'waiting'],
])("the storage's answer with %j leads to %s", (facts, state) => {
  expect(started(facts)('answer')).toBe(state);
});

test('the deprecated events still take their states', () => {
  const states = ['done', 'save', 'fail', 'change', 'save', 'done'].map(started());
  expect(states).toEqual(['idle', 'saving', 'failed', 'waiting', 'saving', 'idle']);
});

test('a draft comes to rest when a late first read has taken the edit that was waiting', async () => {
  let blocked = true;
  const storage = memoryStorage(new Map(), async () => {
    if (blocked) throw new Error('Blocked');
  });
  const { form, draft } = visit(storage, { delay: 1 });
  await draft.ready;
  blocked = false;
  void draft.flush();
  form.field('name').input('typed');
  await vi.waitFor(() => expect(draft.getSnapshot().status).toBe('idle'), 20_000);
  expect(storage.dump()).toContain('typed');
});
