import { expect, test } from 'vitest';
import { createView } from './view.ts';

test('a view tells when it gains its first guard and loses its last, descendants included', () => {
  const view = createView();
  const child = createView({ parent: view });
  const heard = [];
  const stop = view.onGuardedChange((guarded) => heard.push(guarded));

  const release = view.guard(() => true);
  child.guard(() => true);
  release();
  expect(heard).toEqual([true]);
  child.dismiss();
  expect(heard).toEqual([true, false]);

  stop();
  view.guard(() => true);
  expect(heard).toEqual([true, false]);
});
