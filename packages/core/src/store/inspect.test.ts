import { createInspector } from '@statelyai/inspect';
import * as v from 'valibot';
import { expect, it, vi } from 'vitest';
import * as core from '../index.ts';

const SECRET = 'hunter2-hunter2';
const schema = v.object({ password: v.string(), note: v.string() });
const storage = { getItem: () => null, setItem() {}, removeItem() {} };
const form = (options) =>
  core.createForm({
    schema,
    fields: { password: { secret: true } },
    initial: { password: SECRET },
    ...options,
  });

const drivers = {
  async fieldMachine(options) {
    const field = core.createTextField({ secret: true, check: { run: () => 'No' }, ...options });
    field.input(SECRET);
    await field.validate();
  },
  coordinatorMachine(options) {
    const field = core.createTextField({ secret: true, initial: SECRET });
    core.coordinate(field, { read: () => '', write() {}, listen() {} }, options)();
  },
  formMachine: (options) => form(options).submit(),
  async draftMachine(options) {
    const owner = form();
    const draft = core.persistDraft(owner, { key: 'draft', storage, ...options });
    owner.setValues({ password: `${SECRET}!`, note: 'a' });
    await draft.flush();
  },
  async autosaveMachine(options) {
    const owner = form();
    const saver = core.autosave(owner, { save: async () => {}, ...options });
    owner.setValues({ password: `${SECRET}!`, note: 'a' });
    await saver.flush();
  },
  stepsMachine: (options) =>
    core.createSteps(form(), [{ id: 'a', fields: ['password'] }, { id: 'b' }], options).next(),
  viewMachine(options) {
    const view = core.createView({ parent: core.createView(), ...options });
    view.appear();
    view.dismiss();
  },
  stackMachine(options) {
    const stack = core.createStack(options);
    for (const screen of ['a', 'b']) stack.push(screen);
    stack.beginPop().cancel();
  },
  widgetMachine(options) {
    // Real widgets refer to themselves.
    const make = () => ((widget) => Object.assign(widget, { widget }))({});
    core.mount(core.representable({ make }), {}, options).dispose();
  },
  refreshMachine: (options) => core.createRefresh({ onRefresh() {}, ...options }).trigger(),
};

it.each(Object.keys(core).filter((name) => name.endsWith('Machine')))(
  "gives Stately's inspector the chart and the states of %s, and no secret",
  async (name) => {
    const sent = [];
    const onError = vi.fn();
    const send = (event) => sent.push(JSON.parse(JSON.stringify(event)));
    const { inspect } = createInspector({ send });
    await drivers[name]({ inspect, onError });

    await vi.waitFor(() => {
      const actors = sent.filter(({ type, definition }) => type === '@xstate.actor' && definition);
      const actor = actors.find(({ definition }) => JSON.parse(definition).id === core[name].id);
      const states = sent
        .filter(
          ({ type, sessionId }) => type === '@xstate.snapshot' && sessionId === actor.sessionId,
        )
        .map(({ snapshot }) => JSON.stringify(snapshot.value));
      expect(new Set(states).size).toBeGreaterThan(1);
    });
    expect(onError).not.toHaveBeenCalled();
    expect(JSON.stringify(sent)).not.toContain(SECRET);
  },
);

it('goes on when the inspector throws', () => {
  const onError = vi.fn();
  const field = core.createTextField({ inspect: () => JSON.parse('{'), onError });
  field.focus();
  expect(field.getSnapshot().focused).toBe(true);
  expect(onError).toHaveBeenCalled();
});
