import {
  adjacencyMapToArray,
  getAdjacencyMap,
  getShortestPaths,
  getStateNodes,
} from 'xstate/graph';
import { expect, test } from 'vitest';
import { createView, viewMachine } from './index.ts';
import { logged, prompt } from './testing.ts';

const names = ['visible', 'parentVisible', 'attached', 'inNavigation', 'inPresentation'];
const reports = Array.from({ length: 2 ** names.length }, (_, bits) => ({
  type: 'report',
  facts: Object.fromEntries(names.map((name, index) => [name, !!(bits & (1 << index))])),
}));
const options = {
  events: [
    ...reports,
    { type: 'dismiss', reason: 'by hand' },
    { type: 'ask' },
    { type: 'xstate.done.actor.question', output: true },
    { type: 'xstate.done.actor.question', output: false },
  ],
  serializeState: ({ value, context }) => JSON.stringify([value, context]),
};
const edges = adjacencyMapToArray(getAdjacencyMap(viewMachine, options));
const paths = new Map(
  getShortestPaths(viewMachine, options).map(({ state, steps }) => [
    options.serializeState(state),
    steps.slice(1).map(({ event }) => event),
  ]),
);

/** The rule as the manual states it, written without the machine. */
function predict(events) {
  const model = { phase: 'created', reason: undefined, asking: false, log: [] };
  let had = {};
  const move = (phase, line) => {
    model.phase = phase;
    model.log.push(`view ${line}`);
  };
  for (const { type, facts, reason } of events) {
    if (model.phase === 'dismissed') break;
    if (type !== 'report' && type !== 'dismiss') {
      model.asking = type === 'ask';
      continue;
    }
    model.reason = reason;
    if (facts && had.inPresentation && !facts.inPresentation) model.reason = 'closed';
    if (facts && had.inNavigation && !facts.inNavigation) model.reason = 'popped';
    if (facts && !facts.attached) model.reason = 'detached';
    const shown = !model.reason && facts.visible && facts.parentVisible;
    if (model.phase === 'visible' && !shown) move('hidden', 'disappear');
    if (model.phase !== 'visible' && shown) {
      move('visible', 'appear');
      had = facts;
    }
    if (model.reason) {
      move('dismissed', 'dismiss');
      model.asking = false;
    }
  }
  return model;
}

/** Plays the machine's events on a real view, through its public functions alone. */
async function play(events) {
  const log = [];
  const parent = createView();
  const view = logged(log, 'view', createView({ parent }));
  const guard = prompt(view);
  let open = 0;
  for (const { type, facts, reason, output } of events) {
    if (type === 'report') {
      const { parentVisible, ...own } = facts;
      if (!parentVisible) parent.disappear();
      view.report(own);
      if (parentVisible) parent.appear();
    } else if (type === 'dismiss') view.dismiss(reason);
    else if (type === 'ask') {
      open++;
      void view.canDismiss().then(() => open--);
    } else await guard.answer(output);
  }
  await Promise.resolve();
  return { ...view.getSnapshot(), asking: open > 0, log };
}

test('the walk takes every transition in the chart', () => {
  const declared = getStateNodes(viewMachine.root).flatMap((node) =>
    [...node.transitions.values()].flat(),
  );
  const taken = edges.flatMap(({ state, event }) => viewMachine.getTransitionData(state, event));
  expect(declared).toHaveLength(7);
  expect(new Set(taken)).toEqual(new Set(declared));
});

test('from every state, each event does to the machine and to a view what the rule says', async () => {
  for (const { state, event, nextState } of edges) {
    const events = [...paths.get(options.serializeState(state)), event];
    const expected = predict(events);
    const { phase, asking } = expected;
    const value =
      phase === 'dismissed' ? phase : { alive: { phase, guards: asking ? 'asking' : 'idle' } };
    expect(nextState.value, JSON.stringify(events)).toEqual(value);
    expect(await play(events), JSON.stringify(events)).toEqual(expected);
  }
}, 30_000);
