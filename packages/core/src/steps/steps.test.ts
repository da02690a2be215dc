import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { memoryStorage } from '../draft/testing.ts';
import { createForm, createSteps, createView, persistDraft } from '../index.ts';

const required = v.pipe(v.string(), v.nonEmpty('Required'));
const schema = v.object({
  email: required,
  business: v.boolean(),
  vat: required,
  address: v.object({ city: required, dock: required }),
});
const plan = [
  { id: 'account', fields: ['email', 'business'] },
  { id: 'company', fields: ['vat'], when: (values) => values.business },
  { id: 'delivery', fields: ['address'] },
];
const address = { city: 'Port', dock: '4' };

function start(options, list = plan, stepOptions = {}) {
  const form = createForm({ schema, ...options });
  const steps = createSteps(form, list, stepOptions);
  return { form, steps, current: () => steps.getSnapshot().current };
}

/** A form whose email check answers when the test says so. */
function checked() {
  const answer = Promise.withResolvers();
  const run = vi.fn(() => answer.promise);
  const started = start({ fields: { email: { check: { debounce: 60_000, run } } } });
  started.form.field('email').input('a@example.com');
  return { ...started, run, answer: answer.resolve };
}

test('starts at the first step, and counts those that are not skipped', () => {
  expect(start().steps.getSnapshot()).toEqual({
    status: 'editing',
    current: 'account',
    index: 0,
    count: 2,
    ids: ['account', 'delivery'],
    isFirst: true,
    isLast: false,
  });
});

test("next shows the errors of this step's fields only, and stays", async () => {
  const { form, steps, current } = start();
  expect([await steps.next(), current()]).toEqual([false, 'account']);
  expect(form.field('email').getSnapshot().shownErrors).toEqual(['Required']);
  expect(form.field('address.city').getSnapshot().shownErrors).toEqual([]);
  form.field('email').input('a@example.com');
  expect([await steps.next(), current()]).toEqual([true, 'delivery']);
});

test('next on the last step validates it, and neither moves nor submits', async () => {
  const onSubmit = vi.fn();
  const { steps, current } = start({ initial: { email: 'a', address }, onSubmit });
  await steps.next();
  expect([await steps.next(), current(), onSubmit.mock.calls]).toEqual([true, 'delivery', []]);
});

test.each([
  [undefined, true, 'delivery'],
  ['Taken', false, 'account'],
])('next runs a pending check at once and waits for its answer: %s', async (error, passed, at) => {
  const { steps, current, run, answer } = checked();
  const moved = steps.next();
  expect(steps.next()).toBe(moved);
  expect(steps.getSnapshot().status).toBe('validating');
  answer(error);
  expect([await moved, current(), steps.getSnapshot().status]).toEqual([passed, at, 'editing']);
  expect(run).toHaveBeenCalledOnce();
});

test.each([
  ['back', ({ steps }) => steps.back()],
  ['a reset', ({ form }) => form.reset()],
  ['disposing the steps', ({ steps }) => steps.dispose()],
  ['disposing the form', ({ form }) => form.dispose()],
])('%s cancels a next that is waiting', async (_, cancel) => {
  const started = checked();
  const moved = started.steps.next();
  cancel(started);
  expect(await moved).toBe(false);
  started.answer();
  await new Promise((resolve) => setTimeout(resolve));
  expect(started.current()).toBe('account');
});

test('next goes to a step that opened while it was waiting', async () => {
  const { form, steps, current, answer } = checked();
  const moved = steps.next();
  form.field('business').input(true);
  answer();
  expect([await moved, current()]).toEqual([true, 'company']);
});

test('a listener can call next on arriving', async () => {
  const { steps, current } = start({ initial: { email: 'a', business: true, vat: '1' } });
  let second;
  steps.subscribe(({ current, status }) => {
    if (current === 'company' && status === 'editing') second ??= steps.next();
  });
  expect([await steps.next(), await second, current()]).toEqual([true, true, 'delivery']);
});

test('back keeps the values, valid or not', async () => {
  const { form, steps, current } = start({ initial: { email: 'a' } });
  await steps.next();
  form.field('address.city').input('Port');
  steps.back();
  steps.back();
  expect([current(), form.getValues().address.city]).toEqual(['account', 'Port']);
});

test('goTo goes back freely, and forward only as far as the steps are valid', async () => {
  const { form, steps, current } = start({ initial: { email: 'a', business: true } });
  expect([await steps.goTo('delivery'), current()]).toEqual([false, 'company']);
  form.field('vat').input('1');
  expect([await steps.goTo('delivery'), current()]).toEqual([true, 'delivery']);
  form.field('business').input(false);
  expect([await steps.goTo('company'), current()]).toEqual([false, 'delivery']);
  expect([await steps.goTo('account'), current()]).toEqual([true, 'account']);
  expect(() => steps.goTo('pay')).toThrow(
    'No step "pay". These steps are: account, company, delivery.',
  );
});

test("a skipped step's fields do not block submission, until it opens", async () => {
  const { form, steps } = start({ initial: { email: 'a', address } });
  expect(await form.submit()).toEqual({
    status: 'submitted',
    output: { email: 'a', business: false, address },
  });
  form.field('business').input(true);
  expect(steps.getSnapshot().count).toBe(3);
  expect(await form.submit()).toEqual({ status: 'invalid', errors: { vat: ['Required'] } });
});

test('a field that an open step also has still counts', () => {
  const { form } = start({}, [
    { id: 'a', fields: ['email', 'address.city'] },
    { id: 'b', fields: ['email', 'vat', 'address'], when: () => false },
  ]);
  expect(Object.keys(form.getSnapshot().errors).sort()).toEqual(['address.city', 'email']);
});

test('a step can name a row that is added later', () => {
  const { form } = start({ schema: v.object({ guests: v.array(required) }) }, [
    { id: 'a', fields: ['guests.0'] },
    { id: 'b', fields: ['guests.1'], when: () => false },
  ]);
  form.list('guests').replace(['', 'x']);
  form.list('guests').swap(0, 1);
  expect(form.getSnapshot().errors).toEqual({});
});

test('when the current step closes, the next one takes its place', async () => {
  const { form, steps } = start({ initial: { email: 'a', business: true } });
  await steps.next();
  const seen = [];
  steps.subscribe(({ current, index, count }) => seen.push([current, index, count]));
  form.field('business').input(false);
  expect(seen).toEqual([['delivery', 1, 2]]);
});

test('typing into a field that no when reads asks none, and tells no listener', () => {
  const when = vi.fn((values) => values.business);
  const { form, steps } = start({}, [plan[0], { ...plan[1], when }]);
  const listener = vi.fn();
  steps.subscribe(listener);
  when.mockClear();
  form.field('email').input('a');
  form.field('address.city').input('a');
  expect([when.mock.calls, listener.mock.calls]).toEqual([[], []]);
});

test('a when that throws is reported, and its step is shown', () => {
  const onError = vi.fn();
  const { steps } = start({ onError }, [plan[0], { id: 'b', when: (values) => values.no.such }]);
  expect([steps.getSnapshot().count, onError.mock.calls.length]).toEqual([2, 1]);
});

test('each failed submit goes to the first step with an error', async () => {
  const onSubmit = () => ({ errors: { vat: ['Unknown'] } });
  const initial = { email: 'a', business: true, vat: '1', address };
  const { form, steps, current } = start({ initial, onSubmit });
  for (let count = 0; count < 2; count++) {
    await steps.goTo('delivery');
    form.setValues({ email: '', address: { city: '' } });
    await form.submit();
    expect(current()).toBe('account');
    form.setValues(initial);
  }
  await form.submit();
  expect(current()).toBe('company');
});

test("an error of the form's own leaves the step as it is", async () => {
  const onSubmit = () => ({ errors: { '': ['Closed today'] } });
  const { form, steps, current } = start({ initial: { email: 'a', address }, onSubmit });
  await steps.next();
  expect([(await form.submit()).status, current()]).toEqual(['invalid', 'delivery']);
});

test('steps end with their view, and the skipped fields count again', async () => {
  const view = createView();
  const { form, steps } = start({ initial: { email: 'a', address } }, plan, { view });
  const onEnd = vi.fn();
  steps.subscribe(() => undefined, onEnd);
  view.dismiss();
  expect([steps.getSnapshot().status, await steps.next()]).toEqual(['disposed', false]);
  expect([onEnd.mock.calls.length, form.getSnapshot().valid]).toEqual([1, false]);
});

test.each([
  [[], /an array of one or more/],
  [[{}], /id must be a string/],
  [[{ id: 'a' }, { id: 'a' }], /Two steps have the id "a"/],
  [[{ id: 'a', fields: ['emial'] }], /No field at "emial". This form has: address/],
  [[{ id: 'a', fields: 'email' }], /an array of paths/],
  [[{ id: 'a', when: true }], /must be a function/],
])('refuses the steps %j', (list, message) => {
  expect(() => start({}, list)).toThrow(message);
});

describe('with a draft', () => {
  async function leaveAt(id) {
    const storage = memoryStorage();
    const { form, steps } = start();
    persistDraft(form, { key: 'k', storage });
    form.setValues({ email: 'a', business: true, vat: '1' });
    await steps.goTo(id);
    form.dispose();
    return storage;
  }

  test.each(['steps', 'draft', 'slow draft'])(
    'the step comes back when the %s is made first',
    async (first) => {
      const { items } = await leaveAt('company');
      const storage = memoryStorage(items, first === 'slow draft' ? async () => {} : undefined);
      const form = createForm({ schema });
      let steps = first === 'steps' && createSteps(form, plan);
      const draft = persistDraft(form, { key: 'k', storage });
      steps ||= createSteps(form, plan);
      await draft.ready;
      expect(steps.getSnapshot()).toMatchObject({ current: 'company', index: 1, count: 3 });
    },
  );

  test.each([
    ['has gone', [plan[0], plan[2]]],
    ['is skipped now', [plan[0], { ...plan[1], when: () => false }, plan[2]]],
  ])('a stored step that %s leads to an earlier one', async (_, list) => {
    const { form, current } = start({}, list);
    persistDraft(form, { key: 'k', storage: await leaveAt('company') });
    expect(current()).toBe('account');
  });

  test('a user who has moved on meanwhile is not moved again', async () => {
    const gate = Promise.withResolvers();
    const storage = memoryStorage((await leaveAt('company')).items, () => gate.promise);
    const { form, steps, current } = start({ initial: { email: 'b' } });
    const draft = persistDraft(form, { key: 'k', storage });
    await steps.next();
    gate.resolve();
    await draft.ready;
    expect(current()).toBe('delivery');
  });

  test.each(['submit', 'reset'])('the step does not keep a draft alive after a %s', async (end) => {
    const storage = await leaveAt('delivery');
    const form = createForm({ schema });
    persistDraft(form, { key: 'k', storage });
    createSteps(form, plan);
    form.setValues({ address });
    await form[end]();
    expect(storage.items.size).toBe(0);
    form.dispose();
    expect(storage.items.size).toBe(0);
  });
});

test('a move that a listener asks for after disposing resolves to false', async () => {
  const form = createForm({ schema: v.object({}) });
  const steps = createSteps(form, [{ id: 'a' }, { id: 'b' }, { id: 'c' }]);
  let late;
  steps.subscribe(({ status, current }) => {
    if (status !== 'editing' || current !== 'b') return;
    form.dispose();
    late = steps.next();
  });
  await steps.next();
  expect(await late).toBe(false);
});
