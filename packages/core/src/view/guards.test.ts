import { expect, test, vi } from 'vitest';
import { createView } from './index.ts';
import { phaseOf, prompt } from './testing.ts';

test('with no guard, a request dismisses at once', async () => {
  const view = createView();
  const went = view.requestDismiss();
  expect(view.getSnapshot()).toEqual({ phase: 'dismissed', reason: 'requested' });
  expect(await went).toBe(true);
  expect(await view.requestDismiss()).toBe(true);
});

test('requests made at the same time share one question, and a later one asks anew', async () => {
  const view = createView();
  const guard = prompt(view);
  const refused = [view.requestDismiss(), view.requestDismiss(), view.canDismiss()];
  await guard.answer(false);
  expect(await Promise.all(refused)).toEqual([false, false, false]);
  expect(guard.asked).toHaveLength(1);

  const allowed = [view.requestDismiss('first'), view.requestDismiss('second')];
  await guard.answer(true);
  expect(await Promise.all(allowed)).toEqual([true, true]);
  expect(guard.asked).toHaveLength(2);
  expect(view.getSnapshot().reason).toBe('first');
});

test("a parent's request joins the question that its child has open", async () => {
  const parent = createView();
  const child = createView({ parent });
  const guard = prompt(child);
  const requests = [child.requestDismiss(), parent.requestDismiss()];
  await guard.answer(true);
  expect(await Promise.all(requests)).toEqual([true, true]);
  expect(guard.asked).toHaveLength(1);
});

test('asks one guard at a time, descendants first, and nothing goes if one refuses', async () => {
  const parent = createView();
  const child = createView({ parent });
  const inner = createView({ parent: child });
  const [ofParent, ofChild, ofInner] = [parent, child, inner].map(prompt);
  const went = parent.requestDismiss();
  expect([ofInner.asked.length, ofChild.asked.length]).toEqual([1, 0]);
  await ofInner.answer(true);
  await ofChild.answer(false);
  expect(await went).toBe(false);
  expect(ofParent.asked).toEqual([]);
  expect([parent, child, inner].map(phaseOf)).toEqual(['created', 'created', 'created']);
});

test("a child's request does not ask its parent", async () => {
  const parent = createView();
  parent.guard(() => false);
  expect(await createView({ parent }).requestDismiss()).toBe(true);
});

test('dismiss asks nobody, and ends an open question without waiting for it', async () => {
  const parent = createView();
  const guard = prompt(createView({ parent }));
  const went = parent.requestDismiss();
  parent.dismiss();
  expect(await went).toBe(true);
  expect(guard.asked.map(({ aborted }) => aborted)).toEqual([true]);
});

test('a question moves on when the child being asked is dismissed', async () => {
  const parent = createView();
  const child = createView({ parent });
  prompt(child);
  parent.guard(() => false);
  const went = parent.requestDismiss();
  child.dismiss();
  expect(await went).toBe(false);
});

test('a question stays open while the view hides and appears', async () => {
  const view = createView();
  const guard = prompt(view);
  view.appear();
  const went = view.requestDismiss();
  view.disappear();
  view.appear();
  await guard.answer(false);
  expect(await went).toBe(false);
});

test('a guard that throws is reported, and counts as a refusal', async () => {
  const onError = vi.fn();
  const view = createView({ onError });
  const remove = view.guard(() => {
    throw new Error('broken');
  });
  expect(await view.requestDismiss()).toBe(false);
  expect(onError.mock.calls).toEqual([[new Error('broken')]]);
  remove();
  expect(await view.requestDismiss()).toBe(true);
});

test('a guard may dismiss the view, or repeat the request', async () => {
  const view = createView();
  let repeated;
  const guard = vi.fn(() => {
    repeated = view.requestDismiss();
    view.dismiss('by guard');
    return false;
  });
  view.guard(guard);
  expect([await view.requestDismiss(), await repeated]).toEqual([true, true]);
  expect(guard).toHaveBeenCalledOnce();
  expect(view.getSnapshot().reason).toBe('by guard');
});

test('a guard removed before its turn is not asked', async () => {
  const view = createView();
  const first = prompt(view);
  const remove = view.guard(() => false);
  const went = view.requestDismiss();
  remove();
  await first.answer(true);
  expect(await went).toBe(true);
});

test('canDismiss leaves the view in place, and guarded follows the descendants', async () => {
  const parent = createView();
  const child = createView({ parent });
  expect(parent.guarded).toBe(false);
  child.guard(async () => true);
  expect(parent.guarded).toBe(true);
  expect(await parent.canDismiss()).toBe(true);
  expect(phaseOf(child)).toBe('created');
  child.dismiss();
  expect(parent.guarded).toBe(false);
});
