import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { anyText } from '../../../../tests/support/text.ts';
import { coordinate, createField, createTextField } from '../index.ts';

/** A control that, like many editors, announces the writes that it is given. */
function fakeControl(respell = (value) => value) {
  let notify = () => {};
  const control = {
    value: '',
    ime: false,
    writes: [],
    read: () => control.value,
    composing: () => control.ime,
    write(value) {
      control.writes.push(value);
      control.type(respell(value), control.ime);
    },
    listen(onEdit) {
      notify = onEdit;
      return () => (notify = () => {});
    },
    type(value, ime = false) {
      Object.assign(control, { value, ime });
      notify();
    },
  };
  return control;
}

function bound(options, respell) {
  const field = createTextField(options);
  const control = fakeControl(respell);
  const states = [];
  const inspect = (e) => e.type === '@xstate.snapshot' && states.push(e.snapshot.value);
  return { field, control, states, detach: coordinate(field, control, { inspect }) };
}

it('does not take its own write for an edit, nor write an equal value', () => {
  const { field, control } = bound({ transform: (text) => text.toUpperCase() });
  field.set('a');
  field.blur();
  control.type('AB');
  expect([control.writes, field.getSnapshot().value]).toEqual([['a'], 'AB']);
});

it('corrects a control whose edit was refused, with the caret', () => {
  const field = createTextField({ initial: 'aa', maxLength: 2 });
  const control = Object.assign(fakeControl(), { caret: () => 1 });
  const write = vi.spyOn(control, 'write');
  coordinate(field, control);
  control.type('aaa');
  expect(write).toHaveBeenLastCalledWith('aa', 0);
});

it('holds a write back until the composition ends', () => {
  const { field, control, states, detach } = bound();
  control.type('n', true);
  field.set('sent');
  control.type('ni', true);
  expect(control.writes).toEqual([]);
  control.type('你');
  expect([control.value, field.getSnapshot().composing]).toEqual(['sent', false]);
  detach();
  expect(states).toEqual(['inStep', 'composing', 'holding', 'inStep', 'detached']);
});

it('commits a composition when its control goes, and then leaves the control alone', () => {
  const { field, control, detach } = bound({ maxLength: 2 });
  control.type('abc', true);
  detach();
  control.type('x');
  expect(field.getSnapshot()).toMatchObject({ value: 'ab', composing: false });
  expect(control.writes).toEqual([]);
});

it('shows the write with which a listener answers an edit', () => {
  const { field, control } = bound();
  field.subscribe(({ value }) => value.endsWith('!') && field.set(''));
  control.type('send!');
  expect(control.value).toBe('');
});

it('loses nothing to a control that respells line breaks', () => {
  const lf = (text) => text.replaceAll('\r\n', '\n');
  const { field, control } = bound({ initial: 'a\r\nb', maxLength: 3 }, lf);
  expect(field.getSnapshot().dirty).toBe(false);
  control.type('Xa\nb');
  expect(control.value).toBe('a\nb');
});

it('reports a control that throws and still updates the others', () => {
  const onError = vi.fn();
  const field = createField({ initial: '' });
  const [broken, sound] = [fakeControl(() => JSON.parse('{')), fakeControl()];
  for (const control of [broken, sound]) coordinate(field, control, { onError });
  field.set('a');
  expect([sound.value, onError.mock.calls.length]).toEqual(['a', 1]);
});

it('names the method that a control lacks', () => {
  expect(() => coordinate(createTextField(), { read() {} })).toThrow('control.write must be');
});

it('keeps every control equal to the model after any edits, writes and compositions', async () => {
  const step = fc.tuple(fc.constantFrom('type', 'compose', 'set', 'both'), fc.nat(2), anyText(4));
  await fc.assert(
    fc.property(fc.array(step), (steps) => {
      const field = createTextField({ maxLength: 6, transform: (text) => text.toUpperCase() });
      const controls = [fakeControl(), fakeControl(), fakeControl()];
      for (const control of controls) coordinate(field, control);
      for (const [kind, index, text] of steps) {
        const control = controls[index];
        const next = control.value + text;
        if (kind === 'compose' || kind === 'both') control.type(`${control.value}x`, true);
        if (kind === 'set' || kind === 'both') field.set(text);
        if (kind !== 'set') control.type(next);
        const { value, composing } = field.getSnapshot();
        expect([composing, ...controls.map((c) => c.value)]).toEqual([false, value, value, value]);
      }
    }),
    { seed: 3, numRuns: 300 },
  );
});

it('writes undefined to a control that has a caret', () => {
  const field = createField({ initial: 1 });
  const control = Object.assign(fakeControl(), { caret: () => 0 });
  coordinate(field, control);
  field.set(undefined);
  expect(control.writes).toEqual([1, undefined]);
});

it.each(['between', 'during'])('keeps a composition that is validated %s its edits', (when) => {
  const { field, control } = bound({ transform: (text) => text.toUpperCase() });
  if (when === 'during') field.subscribe(({ value }) => value === 'ab' && field.validate());
  control.type('ab', true);
  if (when === 'between') field.validate();
  control.type('abc', true);
  control.type('abcd', true);
  expect(control.writes).toEqual([]);
  control.type('abcd');
  expect([control.value, field.getSnapshot().value]).toEqual(['ABCD', 'ABCD']);
});

it('holds back a write that follows the validation of a composition', () => {
  const { field, control } = bound({ transform: (text) => text.toUpperCase() });
  control.type('ab', true);
  field.validate();
  field.reset();
  control.type('ab');
  expect([control.value, field.getSnapshot().value]).toEqual(['', '']);
});
