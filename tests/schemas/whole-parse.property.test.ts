import { createForm } from '@keelform/core';
import { describe, expect, it } from 'vitest';
import { forAllDice, pathsIn, valueAt } from './dice.ts';
import { judge, libraries } from './libraries.ts';

const TEXTS = ['', 'a', 'ab', ' ab ', 'abcd', '7', 'x'];
const weight = (value) =>
  (JSON.stringify(value) ?? '').replace(/[^a-d\d]|undefined|null/g, '').length;

/** A random schema, with a maker of values for it. */
function randomSchema(s, d, depth, async, kind = d.roll(depth ? 13 : 5)) {
  const { roll, pick } = d;
  const name = `m${roll(1000)}`;
  const late = (test) =>
    async && roll(2)
      ? async (...given) => {
          for (let tick = weight(given[0]) % 4; tick--;) await null;
          return test(...given);
        }
      : test;
  const below = () => randomSchema(s, d, depth - 1, async);
  const maybe = (schema, steps) =>
    steps.reduce((inner, step) => (roll(2) ? step(inner) : inner), schema);
  let node;

  if (kind < 3) {
    const schema = maybe(s.text(), [
      (text) => s.minLength(text, 2, `${name} short`),
      (text) => s.maxLength(text, 3),
      s.trim,
    ]);
    node = { schema, value: () => (roll(12) ? pick(TEXTS) : 5) };
  } else if (kind === 3) {
    const schema = maybe(s.number(), [s.integer, (number) => s.min(number, 1)]);
    node = { schema, value: () => pick([0, 1, 5, 5, 1.5, undefined]) };
  } else if (kind === 4) {
    node = { schema: s.choice(['a', 'ab']), value: () => pick(['a', 'ab', 'ab', 'x']) };
  } else if (kind < 7) {
    const row = below();
    const schema = maybe(s.list(row.schema), [
      (list) => s.minLength(list, 2, name),
      (list) => s.maxLength(list, 2),
    ]);
    node = { schema, value: () => Array.from({ length: roll(4) }, row.value), keys: [0] };
  } else if (kind === 7) {
    const [left, right] = [below(), below()];
    const option = (entries) => pick([s.object, s.object, s.strict])(entries);
    const a = (sub, entries) => option({ type: s.literal('a'), sub: s.literal(sub), ...entries });
    const [p, q] = [{ p: left.schema }, { q: right.schema }];
    const first =
      s.family === 'zod3' || roll(2) ? a('a', p) : s.variant('sub', [a('a', p), a('x', q)]);
    node = {
      schema: s.variant('type', [first, option({ type: s.choice(['x', 'ab']), ...q })]),
      value: () =>
        roll(2) ? { type: 'a', sub: 'a', p: left.value() } : { type: 'x', q: right.value() },
      keys: ['type'],
    };
  } else if (kind === 8) {
    // Early versions of Zod 4 give the late issues of a tuple the wrong index.
    const [left, right] = [randomSchema(s, d, depth - 1, false), below()];
    const [p, q] = [s.object({ p: left.schema }), s.object({ q: right.schema })];
    const both = () => ({ p: left.value(), q: right.value() });
    const [schema, value] = pick([
      [s.record(left.schema), () => ({ [pick(['p', 'q'])]: left.value() })],
      [s.tuple([left.schema, right.schema]), () => Object.values(both())],
      [s.both(p, q), both],
      [
        s.union([p, s.strict({ q: right.schema }), s.text()]),
        () => pick([both(), { q: right.value() }, 'a']),
      ],
    ]);
    node = { schema, value };
  } else {
    const children = ['p', 'q', 'r'].map((key) => [key, below()]);
    const entries = (get) => Object.fromEntries(children.map(([key, child]) => [key, get(child)]));
    node = {
      schema: pick([s.object, s.object, s.strict, s.loose])(entries((child) => child.schema)),
      value: () => ({ ...entries((child) => child.value()), ...(!roll(8) && { z: 1 }) }),
      keys: ['p', 'q', 'r'],
    };
  }

  const { value, keys } = node;
  const passes = (input) => weight(input) % 3 > 0;
  const path = () => (keys && roll(2) ? [pick(keys)] : undefined);
  const steps = [
    (schema) => s.refine(schema, late(passes), name, path()),
    (schema) => s.refine(schema, late(passes), undefined, path()),
    (schema) =>
      s.transform(
        schema,
        late((input) => (typeof input === 'string' ? `${input}a` : input)),
      ),
    (schema) => s.readonly(schema),
    ...ownSteps(s, { name, passes, late, path, roll }),
  ];
  let { schema } = node;
  for (let count = roll(keys ? 3 : 2); count--;) schema = pick(steps)(schema);

  const or = (none) => () => (roll(2) ? value() : none);
  const wrappers = [
    () => ({ schema: s.optional(schema), value: or(undefined) }),
    () => ({ schema: pick(steps)(s.optional(schema)), value: or(undefined) }),
    () => ({ schema: s.preset(schema, value()), value: or(undefined) }),
    () => ({ schema: s.optional(s.preset(schema, value())), value: or(undefined) }),
    () => ({ schema: s.nullable(schema), value: or(null) }),
    () => ({ schema: s.nullish(schema), value: or(pick([null, undefined])) }),
    () => ({ schema: s.fallback(schema, value()) }),
    () => ({ schema: s.lazy(() => schema, schema.async) }),
  ];
  // Valibot's `forward` cannot follow a path into a value that is missing.
  const wrap = wrappers[roll(20)];
  const isUnsafe = s.family === 'valibot' && keys && wrap === wrappers[1];
  return { ...node, schema, ...(depth < 3 && !isUnsafe && wrap?.()) };
}

/** What only Zod can say: aborts, `when`, and refinements that read the issues before them. */
function ownSteps({ family, lib: z }, { name, passes, late, path, roll }) {
  if (family === 'valibot') return [];
  const complain = () => {
    const [fatal, at] = [!roll(3), path()];
    return late((input, context) => {
      const message = `${name} after ${context.issues?.length}`;
      if (!passes(input)) context.addIssue({ code: 'custom', message, fatal, path: at && [...at] });
      return input;
    });
  };
  if (family === 'zod3') {
    return [
      (schema) => schema.superRefine(complain()),
      (schema) => schema.transform(complain()),
      (schema) => schema.brand(),
      (schema) => schema.pipe(z.any().refine(passes, name)),
    ];
  }
  const when = ({ issues }) => issues.every((issue) => issue.path?.[0] !== 'p');
  const count = (payload) => {
    const message = `${name} after ${payload.issues.length}`;
    if (!passes(payload.value)) payload.issues.push({ code: 'custom', message, input: 0 });
  };
  return [
    (schema) => schema.check(z.refine(late(passes), { message: name, abort: true })),
    (schema) => schema.check(z.refine(late(passes), { message: name, when, path: path() })),
    (schema) => schema.check(count),
    (schema) =>
      schema.check(z.overwrite((input) => (Array.isArray(input) ? input.slice(1) : input))),
    (schema) => z.pipe(schema, z.any().check(z.refine(passes, name))),
  ];
}

function act(form, model, { roll, pick }) {
  const keys = pick([...pathsIn(form.getValues()), ...pathsIn(model.value())]) ?? [];
  const path = keys.join('.');
  const kind = roll(14);
  if (kind === 0) return form.setValues(model.value());
  if (kind === 1) return pick([form.reset, () => form.load(model.value()), form.revalidate])();
  if (!path || !form.has(path)) return;
  const other = valueAt(model.value(), keys);
  // A tuple has rows too, but not at any index.
  if (form.lookup(path).type === 'list' && form.lookup(`${path}.9`)) {
    const list = form.list(path);
    const { length } = list.getSnapshot().keys;
    if (!length || !roll(3)) return list.insert(roll(length + 1), other?.[0]);
    return list[pick(['remove', 'move', 'swap'])](roll(length), roll(length));
  }
  const field = form.field(path);
  if (kind === 2) return field.reset();
  field[roll(3) ? 'input' : 'set']('edit' in field ? pick(TEXTS) : other);
}

/** Messages that give the path, so that one which a moved row has kept is found out. */
function wordByPath({ family, lib: z }) {
  if (family === 'zod3') z.setErrorMap(({ code, path }) => ({ message: `${code} at ${path}` }));
  if (family === 'zod4') z.config({ customError: ({ code, path = [] }) => `${code} at ${path}` });
}

const sorted = (errors) =>
  Object.fromEntries(Object.entries(errors).map(([path, messages]) => [path, messages.toSorted()]));

// This preview of Zod 4 hides an optional key that has an issue from the refinements above it.
const exact = libraries.filter(([name]) => name !== 'zod/v4 of 3.25');

describe.each(exact)('with %s', (_, s) => {
  it.each([
    ['synchronous', false, 40],
    ['asynchronous', true, 20],
  ])(
    "has the errors and output of the library's parse, in a random %s schema",
    (_, async, runs) => {
      wordByPath(s);
      // Zod lists late issues as they come.
      const inOrder = async ? sorted : (errors) => errors;
      return forAllDice(runs, async (d) => {
        const model = randomSchema(s, d, 3, async, d.pick([7, 9, 9]));
        const failures = [];
        const onError = (error) => failures.push(error);
        const form = createForm({ schema: model.schema, initial: model.value(), onError });
        form.subscribe(() => {});
        for (let step = 0; step < 12; step++) {
          for (let burst = async ? d.roll(3) : 0; burst >= 0; burst--) act(form, model, d);
          if (async) await new Promise(setImmediate);
          const snapshot = form.getSnapshot();
          const { errors, output } = await judge(s, model.schema, form.getValues(), async);
          expect(failures).toEqual([]);
          expect(inOrder(snapshot.errors)).toEqual(inOrder(errors));
          expect(snapshot.valid).toBe(!Object.keys(errors).length);
          if (snapshot.valid) expect(await form.submit()).toEqual({ status: 'submitted', output });
          else if (!d.roll(4))
            expect(inOrder((await form.submit()).errors)).toEqual(inOrder(errors));
        }
      });
    },
    600_000,
  );
});
