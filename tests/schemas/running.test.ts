import { createForm, createSteps, createTextField } from '@keelform/core';
import { describe, expect, it, vi } from 'vitest';
import { classicZod4s, judge, libraries, valibots, zod4s, zods } from './libraries.ts';
import { oneField, post } from './posting.ts';

/** Schemas that note their names when they run. */
function spies(s) {
  const ran = [];
  const noted = (name, schema = s.text()) => s.refine(schema, () => ran.push(name));
  return { noted, take: () => ran.splice(0) };
}

async function unhandledIn(work) {
  const unhandled = vi.fn();
  process.on('unhandledRejection', unhandled);
  await work();
  await new Promise(setImmediate);
  process.off('unhandledRejection', unhandled);
  return unhandled.mock.calls;
}

describe.each(libraries)('with %s', (_, s) => {
  it("runs a keystroke's own schema and the refinements above it, and nothing else", () => {
    const { noted, take } = spies(s);
    const row = noted('row', s.object({ name: noted('name'), note: noted('note') }));
    const entries = {
      email: noted('email'),
      rows: s.optional(s.minLength(s.list(row), 1)),
      titles: s.record(noted('title')),
      pair: s.tuple([noted('first'), noted('second')]),
    };
    const schema = s.transform(noted('form', s.object(entries)), (all) => all);
    const form = createForm({ schema, initial: { rows: [{}, {}], titles: { en: 'a', fr: 'b' } } });
    expect(take()).toEqual([]);
    form.getSnapshot();
    take();
    const typeIn = (path) => (form.field(path).input('x'), take());
    expect(typeIn('email')).toEqual(['email', 'form']);
    expect(typeIn('rows.1.name')).toEqual(['name', 'row', 'form']);
    expect(typeIn('titles.en')).toEqual(['title', 'form']);
    expect(typeIn('pair.1')).toEqual(['second', 'form']);
  });

  it('runs a keystroke within the chosen branch', () => {
    const { noted, take } = spies(s);
    const schema = s.variant('by', [
      s.object({ by: s.literal('card'), number: noted('number'), holder: noted('holder') }),
      s.object({ by: s.literal('bank'), iban: noted('iban') }),
    ]);
    const form = createForm({ schema, initial: { by: 'card' } });
    form.getSnapshot();
    take();
    form.field('number').input('4');
    expect(take()).toEqual(['number']);
    form.field('by').input('bank');
    expect(take()).toEqual(['iban']);
  });

  it('gives a refinement the outputs, and lets no transform change them', () => {
    const seen = [];
    const inner = s.transform(s.object({ name: s.trim(s.text()), n: s.text() }), (row) => {
      row.name += '!';
      return row;
    });
    const schema = s.refine(s.object({ inner }), (all) => seen.push(all.inner.name));
    const form = createForm({ schema, initial: { inner: { name: ' a ' } } });
    for (const text of ['1', '2']) form.field('inner.n').input(text);
    expect(new Set(seen)).toEqual(new Set(['a!']));
  });

  it.each([
    ['field', (test) => s.object({ n: s.refine(s.number(), test, 'Too many') })],
    [
      'form',
      (test) => s.refine(s.object({ n: s.number() }), ({ n }) => test(n), 'Too many', ['n']),
    ],
    [
      'asynchronous field',
      (test) => s.object({ n: s.refine(s.number(), async (n) => test(n), 'Too many') }),
    ],
  ])('tries the failed refinement of a %s again', async (_, make) => {
    let stock = 1;
    const form = createForm({ schema: make((n) => n <= stock), initial: { n: 2 } });
    expect(await form.submit()).toEqual({ status: 'invalid', errors: { n: ['Too many'] } });
    stock = 2;
    expect((await form.submit()).status).toBe('submitted');
    form.field('n').input(3);
    expect(await form.validate(['n'])).toBe(false);
    stock = 3;
    expect(await form.validate(['n'])).toBe(true);
  });

  it('does not run the refinements above for each failure that it tries again', async () => {
    const { noted, take } = spies(s);
    const schema = noted('form', s.object({ rows: s.list(s.minLength(s.text(), 1)) }));
    const form = createForm({ schema, initial: { rows: Array(50).fill('') } });
    form.getSnapshot();
    take();
    expect([await form.validate(), take()]).toEqual([false, []]);
  });

  it('follows a limit that has changed when it is revalidated, and shows nothing new', () => {
    let most = 5;
    // Zod 4 asks a lazy schema only once.
    const schema =
      s.family === 'zod4'
        ? s.object({ n: s.refine(s.number(), (n) => n <= most) })
        : s.lazy(() => s.object({ n: s.max(s.number(), most) }));
    const form = createForm({ schema, initial: { n: 3 } });
    expect(form.field('n').getSnapshot().valid).toBe(true);
    most = 2;
    form.revalidate();
    expect(form.field('n').getSnapshot()).toMatchObject({ valid: false, shownErrors: [] });
  });

  it('takes another schema, and keeps the values, the fields and what was touched', async () => {
    const make = (most) => s.object({ rows: s.list(s.maxLength(s.text(), most, `Over ${most}`)) });
    const form = createForm({ schema: make(2), initial: { rows: [''] } });
    const field = form.field('rows.0');
    field.input('abc');
    field.blur();
    form.setSchema(make(1));
    expect(form.field('rows.0')).toBe(field);
    expect(field.getSnapshot()).toMatchObject({
      value: 'abc',
      remaining: -2,
      shownErrors: ['Over 1'],
    });
    form.setSchema(make(3));
    expect((await form.submit()).output).toEqual({ rows: ['abc'] });
  });

  it('drops the late answer of the schema that it had before', async () => {
    const form = createForm({ schema: s.object({ a: s.refine(s.text(), async () => false) }) });
    form.getSnapshot();
    form.setSchema(s.object({ a: s.text() }));
    await new Promise(setImmediate);
    expect(form.getSnapshot()).toMatchObject({ valid: true, errors: {} });
  });

  describe('a refinement that rejects', () => {
    const failure = new Error('Offline');
    const setup = () => {
      const [calls, onError] = [vi.fn(), vi.fn()];
      const a = s.refine(s.text(), async () => {
        calls();
        throw failure;
      });
      return { calls, onError, a };
    };

    it.each([
      ['the schema', (a) => [s.object({ a })]],
      ["a field's own schema", (a) => [s.object({ a: s.text() }), { a: { schema: a } }]],
    ])('in %s runs once for a post, and is reported', async (_, define) => {
      const { calls, onError, a } = setup();
      const [schema, fields] = define(a);
      const unhandled = await unhandledIn(async () => {
        expect((await post(schema, 'a=1', fields, { onError })).success).toBe(false);
      });
      expect([calls.mock.calls.length, onError.mock.calls, unhandled]).toEqual([
        1,
        [[failure]],
        [],
      ]);
    });

    it('runs once in a form, and is reported', async () => {
      const { calls, onError, a } = setup();
      const form = createForm({
        schema: s.object({ a: s.optional(a) }),
        initial: { a: '1' },
        onError,
      });
      const unhandled = await unhandledIn(() => form.getSnapshot());
      expect([calls.mock.calls.length, onError.mock.calls, unhandled]).toEqual([
        1,
        [[failure]],
        [],
      ]);
      expect(form.getSnapshot().valid).toBe(false);
    });
  });

  it('gives an output that is parsed when a field that fails is excluded', async () => {
    const entries = {
      n: s.transform(s.text(), Number),
      a: s.minLength(s.text(), 1),
      b: s.number(),
    };
    const form = createForm({ schema: s.object(entries), initial: { n: '5', other: 1 } });
    form.exclude(['a', 'b']);
    expect((await form.submit()).output).toStrictEqual({ n: 5 });
  });

  it('still refines and transforms the rest when a required field is hidden', async () => {
    const entries = {
      password: s.text(),
      again: s.text(),
      age: s.number(),
      plan: s.preset(s.text(), 'free'),
    };
    const pair = s.refine(s.object(entries), (all) => all.password === all.again, 'Differ', [
      'again',
    ]);
    const schema =
      s.family === 'valibot' ? pair : s.transform(pair, (all) => ({ ...all, done: true }));
    const fields = { age: { hidden: true }, plan: { hidden: true } };
    expect((await post(schema, 'password=a&again=b&age=1', fields)).errors).toEqual({
      again: ['Differ'],
    });
    const output = { password: 'a', again: 'a', ...(schema !== pair && { done: true }) };
    expect((await post(schema, 'password=a&again=a&age=1', fields)).output).toStrictEqual(output);
    const form = createForm({ schema, fields, initial: { password: 'a', again: 'a' } });
    expect((await form.submit()).output).toStrictEqual(output);
  });
});

describe.each(zods)('with %s', (_, s) => {
  it('is not led astray by a refinement that sorts the rows it is given', async () => {
    const distinct = ({ rows }) =>
      rows.sort((a, b) => a.n - b.n).every((row, at) => row.n !== rows[at + 1]?.n);
    const schema = s.refine(s.object({ rows: s.list(s.object({ n: s.number() })) }), distinct);
    const form = createForm({ schema, initial: { rows: [{ n: 2 }, { n: 1 }] } });
    form.field('rows.0.n').input(3);
    expect(form.getSnapshot().valid).toBe(true);
    expect((await form.submit()).status).toBe('submitted');
  });

  it('waits for an asynchronous transform, and for a refinement inside a union', async () => {
    const a = s.transform(s.text(), async (text) => text.length);
    const b = s.union([s.refine(s.text(), async (text) => text === 'ok'), s.number()]);
    const form = createForm({ schema: s.object({ a, b }), initial: { a: 'abc', b: 'no' } });
    expect(Object.keys((await form.submit()).errors)).toEqual(['b']);
    form.field('b').input('ok');
    expect((await form.submit()).output).toEqual({ a: 3, b: 'ok' });
  });

  it('renews every message when the language changes', async ({ onTestFinished }) => {
    const { lib: z } = s;
    const speak = (message) =>
      s.family === 'zod3'
        ? z.setErrorMap(message ? () => ({ message }) : z.defaultErrorMap)
        : z.config({ customError: message && (() => message) });
    onTestFinished(() => speak());
    const form = createForm({ schema: s.refine(s.object({ a: s.email() }), () => false) });
    await form.submit();
    speak('Ungültig');
    form.revalidate();
    expect(form.getSnapshot().errors).toEqual({ a: ['Ungültig'], '': ['Ungültig'] });
    expect(form.field('a').getSnapshot().shownErrors).toEqual(['Ungültig']);
  });
});

describe('a password pair before a step whose box is not ticked yet', () => {
  const setup = (s, refine) => {
    const base = s.object({ password: s.text(), again: s.text(), terms: s.literal(true) });
    const form = createForm({ schema: refine(base), initial: { password: 'a', again: 'b' } });
    const steps = createSteps(form, [
      { id: 'account', fields: ['password', 'again'] },
      { id: 'terms', fields: ['terms'] },
    ]);
    return { form, steps };
  };
  const alike = (all) => all.password === all.again;

  it.each(zods)('is skipped by %s, and a submit returns to its step', async (_, s) => {
    const { form, steps } = setup(s, (base) => s.refine(base, alike, 'Differ', ['again']));
    await steps.next();
    expect(steps.getSnapshot().current).toBe('terms');
    form.field('terms').input(true);
    expect((await form.submit()).errors).toEqual({ again: ['Differ'] });
    expect(steps.getSnapshot().current).toBe('account');
  });

  it.each(zod4s)('holds its step with the `when` of %s', async (_, s) => {
    const when = ({ issues }) =>
      issues.every(({ path }) => !['password', 'again'].includes(path?.[0]));
    const check = s.lib.refine(alike, { message: 'Differ', path: ['again'], when });
    const { form, steps } = setup(s, (base) => base.check(check));
    await steps.next();
    expect(steps.getSnapshot().current).toBe('account');
    expect(form.field('again').getSnapshot().shownErrors).toEqual(['Differ']);
  });
});

it.each(classicZod4s)('runs the refinement of a missing key as %s does', async (_, s) => {
  const { form } = oneField(s, s.text().optional().refine(Boolean, 'Needed'));
  const schema = s.object({ a: s.text().optional().refine(Boolean, 'Needed') });
  expect(form.getSnapshot().errors).toEqual((await judge(s, schema, {})).errors);
});

describe.each(valibots)('with %s', (_, s) => {
  const v = s.lib;

  it("follows the language and settings of the application's own copy", ({ onTestFinished }) => {
    onTestFinished(() => v.deleteGlobalConfig());
    v.setGlobalMessage('Ungültig', 'de');
    const a = v.pipe(v.string(), v.minLength(2), v.email());
    const form = createForm({
      schema: v.pipe(
        v.object({ a }),
        v.check(() => false),
      ),
    });
    expect(form.getSnapshot().errors['']).toEqual([expect.stringContaining('Invalid input')]);
    v.setGlobalConfig({ lang: 'de' });
    form.revalidate();
    expect(form.getSnapshot().errors).toEqual({ a: ['Ungültig', 'Ungültig'], '': ['Ungültig'] });
    v.setGlobalConfig({ abortPipeEarly: true });
    form.revalidate();
    expect(form.getSnapshot().errors).toEqual({ a: ['Ungültig'] });
  });

  it("shows the application's functions only the form's own values", () => {
    const spy = vi.fn((issue) => `${issue.path[0].key} is missing`);
    const inner = v.object({ a: v.pipe(v.string(spy), v.minLength(0)) }, spy);
    const entries = {
      wrapped: v.nonNullable(v.optional(inner), spy),
      configured: v.config(inner, { lang: 'de' }),
      rows: v.array(
        v.lazy(() => inner),
        spy,
      ),
    };
    const form = createForm({
      schema: v.object(entries, spy),
      initial: { wrapped: {}, rows: [{}] },
    });
    for (const text of ['x', 'xy']) form.field('rows.0.a').input(text);
    expect([form.getSnapshot().valid, spy.mock.calls]).toEqual([true, []]);
  });

  it('awaits a schema where the global Promise has been replaced', async ({ onTestFinished }) => {
    vi.stubGlobal('Promise', class extends Promise {});
    onTestFinished(vi.unstubAllGlobals);
    const a = s.refine(s.text(), async (text) => text === 'ok', 'No');
    const onSubmit = vi.fn();
    const form = createForm({ schema: s.object({ a }), onSubmit });
    expect([(await form.submit()).errors, onSubmit.mock.calls]).toEqual([{ a: ['No'] }, []]);
    expect((await post(s.object({ a }), 'a=x')).errors).toEqual({ a: ['No'] });
    form.field('a').input('ok');
    expect((await form.submit()).output).toEqual({ a: 'ok' });
  });
});

it.each(libraries)(
  "%s: runs a field's own async schema once, and reports a rejection",
  async (_, s) => {
    const onError = vi.fn();
    const asked = [];
    const schema = s.refine(s.text(), async (text) => {
      asked.push(text);
      if (text) throw new Error('down');
      return true;
    });
    // Outside a form, Zod 3 runs by its own `validate`.
    const lone = s.family === 'zod3' ? [] : [createTextField({ schema, onError })];
    const unhandled = await unhandledIn(async () => {
      const form = createForm({
        schema: s.object({ a: s.text() }),
        fields: { a: { schema } },
        onError,
      });
      for (const field of [form.field('a'), ...lone]) {
        field.input('x');
        await vi.waitFor(() => expect(field.getSnapshot().errors).toHaveLength(1));
      }
    });
    const runs = 1 + lone.length;
    expect([unhandled, asked.filter(Boolean).length, onError.mock.calls.length]).toEqual([
      [],
      runs,
      runs,
    ]);
  },
);

describe.each(libraries)('%s: a load into a variant', (_, s) => {
  function setup(object) {
    const pay = s.variant('by', [
      object({ by: s.literal('card'), number: s.text() }),
      object({ by: s.literal('bank'), iban: s.text() }),
    ]);
    return createForm({ schema: s.object({ pay }), initial: { pay: { by: 'card', number: '1' } } });
  }

  it.each(['object', 'strict'])(
    'leaves whole the alternative that the user chose (%s)',
    async (kind) => {
      const form = setup(s[kind]);
      form.field('pay.by').input('bank');
      form.load({ pay: { by: 'card', number: '2' } });
      expect((await form.submit()).output).toEqual({ pay: { by: 'bank', iban: '' } });
    },
  );

  it('keeps an edit that the loaded alternative has no room for', async () => {
    const form = setup(s.strict);
    form.field('pay.number').input('12');
    form.load({ pay: { by: 'bank', iban: 'NO' } });
    expect((await form.submit()).output).toEqual({ pay: { by: 'card', number: '12' } });
  });
});

it.each(libraries)("%s: words the errors of a lone field's schema", (_, s) => {
  const field = createTextField({ schema: s.minLength(s.text(), 2, 'Short') });
  field.input('a');
  expect(field.getSnapshot().errors).toEqual(['Short']);
});
