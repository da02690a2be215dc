import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createStack, createView } from './index.ts';
import { phaseOf } from './testing.ts';

const pick = (items, index) => items[index % items.length];
const flush = () => new Promise((resolve) => setImmediate(resolve));

/** A tree of views and stacks that records every change, and what was wrong when it happened. */
class World {
  faults = [];
  records = new Map();
  views = [];
  stacks = [];
  swipes = [{ finish() {}, cancel() {} }];
  questions = [];
  root = this.track(createView({ onError: (error) => this.faults.push(error) }));

  /** `container` is the view that must be visible for this one to be. */
  track(view, container) {
    const record = { id: this.views.length, changes: '', container };
    this.records.set(view, record);
    this.views.push(view);
    const check = (ok, fault) => ok || this.faults.push(`${record.id}: ${fault}`);
    view.onAppear(() => {
      record.changes += 'a';
      check(!container || phaseOf(container) === 'visible', 'appeared in a hidden parent');
    });
    view.onDisappear(() => {
      record.changes += 'd';
      const inside = this.views.filter((other) => this.records.get(other).container === view);
      check(!inside.some((child) => phaseOf(child) === 'visible'), 'hid before a child');
    });
    view.onDismiss(() => {
      record.changes += 'X';
      const children = this.views.filter((other) => other.parent === view);
      check(
        children.every((child) => phaseOf(child) === 'dismissed'),
        'went before a child',
      );
    });
    return view;
  }

  addStack(parent) {
    const stack = createStack({ parent, setup: ({ view }) => this.track(view, parent) });
    this.stacks.push({ stack, parent });
    stack.push('root');
  }

  run({ name, index, flag, reaction }) {
    const view = pick(this.views, index);
    const { stack } = pick(this.stacks, index);
    // Only the stack reports on a screen, so that its visibility can be predicted.
    const free = !this.stacks.some((it) =>
      it.stack.getSnapshot().entries.some((e) => e.view === view),
    );
    const once = (on) => {
      let spent = false;
      on(() => spent || ((spent = true), this.run(reaction)));
    };
    const operations = {
      child: () => this.track(createView({ parent: view }), view).report({ visible: flag }),
      stack: () => this.addStack(view),
      report: () => free && view.report({ visible: flag }),
      detach: () => view !== this.root && view.report({ attached: false }),
      dismiss: () => view !== this.root && view.dismiss(),
      request: () => view !== this.root && view.requestDismiss(),
      guard: () => view.guard(() => new Promise((resolve) => this.questions.push(resolve))),
      answer: () => this.questions.shift()?.(flag),
      push: () => stack.push('pushed'),
      present: () => stack.present('modal', { covers: flag }),
      pop: () => stack.pop(),
      popTo: () => stack.popTo(view),
      popToRoot: () => stack.popToRoot(),
      replace: () => stack.replace('replacement'),
      swipe: () => this.swipes.push(stack.beginPop() ?? this.swipes[0]),
      release: () => (flag ? this.swipes.at(-1).finish() : this.swipes.at(-1).cancel()),
      onAppear: () => once(view.onAppear),
      onDisappear: () => once(view.onDisappear),
      onDismiss: () => once(view.onDismiss),
    };
    operations[name]();
  }

  expectStacksInStep() {
    for (const { stack, parent } of this.stacks) {
      const { entries, phase } = stack.getSnapshot();
      let uncovered = phaseOf(parent) === 'visible';
      entries.toReversed().forEach(({ view, covers }, depth) => {
        expect(phaseOf(view)).toMatch(uncovered ? /visible/ : /created|hidden/);
        if (covers && !(depth === 0 && phase === 'popping')) uncovered = false;
      });
    }
  }
}

const plain =
  'child child stack report detach dismiss request guard answer answer push push push present present pop popTo popToRoot replace swipe release'.split(
    ' ',
  );
const step = (names, extra) =>
  fc.record({ name: fc.constantFrom(...names), index: fc.nat(50), flag: fc.boolean(), ...extra });
const steps = fc.array(
  step([...plain, 'onAppear', 'onDisappear', 'onDismiss', 'onDisappear', 'onDismiss'], {
    reaction: step(plain),
    wait: fc.boolean(),
  }),
  { maxLength: 60, size: 'max' },
);

test('in any tree, under any navigation, each view is dismissed once, in order, and last', async () => {
  await fc.assert(
    fc.asyncProperty(steps, async (operations) => {
      const world = new World();
      world.addStack(world.root);
      world.root.appear();
      for (const operation of operations) {
        world.run(operation);
        if (operation.wait) await flush();
        world.expectStacksInStep();
      }
      world.root.dismiss();
      for (const answer of world.questions) answer(true);
      await flush();
      for (const view of world.views) view.appear();

      expect(world.faults).toEqual([]);
      for (const { changes } of world.records.values()) expect(changes).toMatch(/^(ad)*X$/);
    }),
    { seed: 4, numRuns: 150 },
  );
}, 60_000);
