import { expect, test } from 'vitest';
import { createMachine, not } from 'xstate';
import { diagram } from '../../scripts/generate/diagram.mjs';

test('a diagram shows each state, guard, timer and invoked result', () => {
  const machine = createMachine({
    initial: 'idle',
    on: { stop: '.stopped', note: { actions: 'log' } },
    states: {
      idle: { on: { go: { guard: not('empty'), target: 'busy' }, force: 'busy' } },
      busy: {
        initial: 'waiting',
        states: {
          waiting: { after: { 300: 'running' } },
          running: { invoke: { src: 'work', onDone: '#(machine).idle' } },
        },
      },
      stopped: { type: 'final' },
    },
  });
  expect(diagram(machine)).toBe(`stateDiagram-v2
  state "idle" as s_idle
  state "busy" as s_busy {
    state "waiting" as s_busy_waiting
    state "running" as s_busy_running
    [*] --> s_busy_waiting
    s_busy_waiting --> s_busy_running: after 300 ms
  }
  state "stopped" as s_stopped
  s_stopped --> [*]
  state "any state" as s__any
  [*] --> s_idle
  s__any --> s_stopped: stop
  s_idle --> s_busy: go [not empty], force
  s_busy_running --> s_idle: done`);
});
