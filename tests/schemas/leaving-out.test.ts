import { createForm } from '@keelform/core';
import { type } from 'arktype';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as yup from 'yup';
import { libraries, valibots, zods } from './libraries.ts';
import { post } from './posting.ts';

const hidden = { vat: { hidden: true } };
const alike = ({ a, b }) => a === b;

afterEach(() => vi.restoreAllMocks());

async function expectRefusal(schema, query, initial) {
  const onError = vi.fn();
  const posted = await post(schema, query, hidden, { onError });
  const sent = await createForm({ schema, fields: hidden, initial, onError }).submit();
  expect([posted.success, sent.status]).toEqual([false, 'invalid']);
  expect(onError.mock.calls.map(([{ message }]) => message)).toEqual(
    Array(2).fill(expect.stringMatching(/"vat", which is hidden.*Make the field optional/)),
  );
}

describe.each(libraries)('%s', (_, s) => {
  const pair = () => s.object({ a: s.text(), b: s.text() });

  it('lets nothing pass unrefined for a required hidden field in a part that runs whole', () =>
    expectRefusal(
      s.refine(s.both(pair(), s.object({ vat: s.number() })), alike, 'Differ'),
      'a=x&b=y',
      { a: 'x', b: 'y' },
    ));

  it('refines such a part if the hidden field is optional', async () => {
    const vat = s.object({ vat: s.optional(s.number()) });
    const schema = s.refine(s.both(pair(), vat), alike, 'Differ');
    expect((await post(schema, 'a=x&b=y', hidden)).errors).toEqual({ '': ['Differ'] });
    expect((await post(schema, 'a=x&b=x&vat=1', hidden)).output).toEqual({ a: 'x', b: 'x' });
  });

  it('refines and transforms an object without its required hidden field', async () => {
    const object = s.object({ a: s.text(), b: s.text(), vat: s.number() });
    const schema = s.transform(s.refine(object, alike, 'Differ'), ({ a }) => ({ both: a }));
    expect((await post(schema, 'a=x&b=y', hidden)).errors).toEqual({ '': ['Differ'] });
    expect((await post(schema, 'a=x&b=x', hidden)).output).toEqual({ both: 'x' });
  });

  it('keeps the places of a tuple with a hidden item', async () => {
    const schema = s.object({ t: s.tuple([s.text(), s.optional(s.text()), s.text()]) });
    const { output } = await post(schema, 't.0=a&t.1=b&t.2=c', { 't.1': { hidden: true } });
    expect(output).toEqual({ t: ['a', undefined, 'c'] });
  });
});

it.each(zods)('%s: gives no output whose transform a hidden field has stopped', (_, s) => {
  const object = s.object({ vat: s.optional(s.text()) });
  const refined = s.refine(object, ({ vat }) => !!vat, 'Missing', ['vat']);
  return expectRefusal(
    s.transform(refined, (all) => ({ all })),
    '',
  );
});

it.each([
  ['ArkType', type({ a: 'string', b: 'string', vat: 'number' }).narrow(alike)],
  ['Yup', yup.object({ a: yup.string(), b: yup.string(), vat: yup.number().required() })],
])('%s: refuses a required hidden field, and says what to do', (_, schema) =>
  expectRefusal(schema, 'a=x&b=y', { a: 'x', b: 'y' }),
);

describe('a required field that is excluded', () => {
  async function submitWithout(schema) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const form = createForm({ schema, initial: { a: 'x', b: 'y' } });
    form.exclude(['vat']);
    return [(await form.submit()).output, warn.mock.calls.flat()];
  }
  const values = { a: 'x', b: 'y' };
  const warning = expect.stringMatching(/"vat", which is excluded.*Make the field optional/);

  it('warns if the schema runs whole', async () => {
    const schema = type({ a: 'string', b: 'string', vat: 'number' });
    expect(await submitWithout(schema)).toEqual([values, [warning]]);
  });

  it.each(valibots)('%s: warns only if a check that was skipped would fail', async (_, s) => {
    const object = s.object({ a: s.text(), b: s.text(), vat: s.number() });
    expect(await submitWithout(object)).toEqual([values, []]);
    expect(await submitWithout(s.refine(object, alike, 'Differ'))).toEqual([values, [warning]]);
  });
});
