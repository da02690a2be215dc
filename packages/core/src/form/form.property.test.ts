import * as fc from 'fast-check';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { createForm } from '../index.ts';

/** Draws from a list of numbers, so that fast-check can shrink a whole schema and its history. */
function dice(numbers) {
  let at = 0;
  const roll = (sides) => numbers[at++ % numbers.length] % sides;
  return { roll, pick: (items) => items[roll(items.length)] };
}

const TEXTS = ['', 'a', 'ab', ' ab ', 'abcd', '7', 'x'];
const weight = (value) => (JSON.stringify(value) ?? '').replace(/[^a-d\d]/g, '').length;
const read = (value, [key, ...rest]) =>
  key === undefined
    ? value
    : key === '$'
      ? value?.map?.((row) => read(row, rest))
      : read(value?.[key], rest);

/** A random schema, with a maker of values for it and the paths that a check can name. */
function randomSchema(d, depth, async, kind = d.roll(depth ? 11 : 4)) {
  const { roll, pick } = d;
  const of = (name) => v[async ? `${name}Async` : name];
  const late = (test) =>
    async
      ? async (value) => {
          const passes = test(value);
          for (let tick = weight(value) % 4; tick--;) await null;
          return passes;
        }
      : test;
  const name = `m${roll(1000)}`;
  let node;

  if (kind < 3) {
    const steps = [
      v.minLength(2, `${name} short`),
      v.regex(/^a/),
      v.maxLength(3),
      v.trim(),
      of('check')(
        late((text) => text !== 'ab'),
        name,
      ),
    ].filter(() => roll(2));
    const value = () => (roll(12) ? pick(TEXTS) : 5);
    node = { schema: of('pipe')(v.string(), ...steps), value, paths: [] };
  } else if (kind === 3) {
    const value = () => pick([0, 1, 5, undefined]);
    node = { schema: v.pipe(v.number(name), v.minValue(1)), value, paths: [] };
  } else if (kind === 4 || kind === 5) {
    const row = randomSchema(d, depth - 1, async);
    node = {
      schema: of('array')(row.schema),
      value: () => Array.from({ length: roll(3) }, row.value),
      paths: [['$'], ...row.paths.map((path) => ['$', ...path])],
      steps: [v.minLength(2, name), v.checkItems((row) => weight(row) !== 1, name)],
    };
  } else if (kind === 6) {
    const [left, right] = [0, 1].map(() => randomSchema(d, depth - 1, async));
    const option = (type, entries) =>
      of(pick(['object', 'strictObject']))({ type: v.literal(type), ...entries });
    node = {
      schema: of('variant')('type', [
        option('a', { p: left.schema }),
        option('x', { q: right.schema }),
      ]),
      value: () => (roll(2) ? { type: 'a', p: left.value() } : { type: 'x', q: right.value() }),
      paths: [['type']],
    };
  } else if (kind > 8) {
    const [left, right] = [0, 1].map(() => randomSchema(d, depth - 1, async));
    const [p, q] = [of('object')({ p: left.schema }), of('object')({ q: right.schema })];
    const both = () => ({ p: left.value(), q: right.value() });
    const tagged = (type, sub, { entries }) =>
      of('object')({ type: v.literal(type), sub: v.literal(sub), ...entries });
    const inner = of('variant')('sub', [tagged('a', 'a', p), tagged('a', 'x', q)]);
    const [schema, value, paths] = pick([
      [of('record')(v.string(), left.schema), () => ({ [pick(['p', 'q'])]: left.value() }), ['p']],
      [of('tuple')([left.schema, right.schema]), () => Object.values(both()), [0, 1]],
      [of('intersect')([p, q]), both, ['p', 'q']],
      [of('objectWithRest')(p.entries, right.schema), both, ['p', 'q']],
      [of('union')([p, q, v.string()]), () => pick([both(), { q: right.value() }, 'a']), []],
      [
        of('variant')('type', [inner, tagged('x', 'x', p)]),
        () => ({ type: pick(['a', 'x']), sub: pick(['a', 'x']), ...both() }),
        ['type', 'sub'],
      ],
    ]);
    node = { schema, value, paths: paths.map((key) => [key]) };
  } else {
    const children = ['p', 'q', 'r'].map((key) => [key, randomSchema(d, depth - 1, async)]);
    const entries = (get) => Object.fromEntries(children.map(([key, child]) => [key, get(child)]));
    node = {
      schema: of(pick(['object', 'object', 'strictObject', 'looseObject']))(
        entries((c) => c.schema),
      ),
      value: () => ({ ...entries((child) => child.value()), ...(!roll(8) && { z: 1 }) }),
      paths: children.flatMap(([key, child]) => [[key], ...child.paths.map((p) => [key, ...p])]),
      steps: [
        of('check')(
          late((value) => weight(value) % 3),
          name,
        ),
      ],
    };
  }

  const { paths, steps = [], value } = node;
  const checks = Array.from({ length: paths.length ? roll(4) : 0 }, (_, rank) => {
    if (!roll(4)) return pick([...steps, v.transform((x) => x), v.description('d')]);
    const named = [pick(paths), pick(paths)];
    const test = late((input) => weight(named.map((path) => read(input, path))) % 2);
    const check = of('partialCheck')(named, test, `${name}.${rank}`);
    const target = pick(paths).map((key) => (key === '$' ? 0 : key));
    return roll(3) ? of('forward')(check, target) : check;
  });
  const schema = checks.length ? of('pipe')(node.schema, ...checks) : node.schema;
  const maybe = (none) => () => (roll(2) ? value() : none);
  const wrappers = [
    () => ({ schema: of('optional')(schema), value: maybe(undefined) }),
    () => ({ schema: of('exactOptional')(schema), value: maybe(undefined) }),
    () => ({ schema: of('optional')(schema, value()), value: maybe(undefined) }),
    () => ({ schema: of('nullable')(schema), value: maybe(null) }),
    () => ({ schema: of('nullish')(schema), value: maybe(pick([null, undefined])) }),
    () => ({ schema: of('nonOptional')(of('optional')(schema)) }),
    () => ({ schema: of('fallback')(schema, value()) }),
    () => ({ schema: of('lazy')(() => schema) }),
    () => ({ schema: v.message(schema, `${name} reworded`) }),
    () => ({ schema: v.config(schema, { abortPipeEarly: true }) }),
  ];
  return { ...node, schema, ...(depth < 3 && wrappers[roll(24)]?.()) };
}

function pathsIn(value, path = []) {
  if (typeof value !== 'object' || !value) return [];
  return Object.keys(value).flatMap((key) => [
    [...path, key],
    ...pathsIn(value[key], [...path, key]),
  ]);
}

function act(form, model, { roll, pick }) {
  const named = model.paths.map((path) => path.map((key) => (key === '$' ? 0 : key)));
  const path = pick([...pathsIn(form.getValues()), ...named]).join('.');
  const kind = roll(12);
  if (kind === 0) return form.setValues(model.value());
  if (kind === 1) return pick([() => form.reset(), () => form.load(model.value())])();
  if (!form.has(path)) return;
  const { type } = form.lookup(path);
  const other = read(model.value(), path.split('.'));
  // A tuple has rows too, but not at any index.
  if (type === 'list' && form.lookup(`${path}.9`)) {
    const list = form.list(path);
    const { length } = list.getSnapshot().keys;
    if (!length || !roll(3)) return list.insert(roll(length + 1), other?.[0]);
    return list[pick(['remove', 'move', 'swap'])](roll(length), roll(length));
  }
  const field = form.field(path);
  if (kind === 2) return field.reset();
  field[roll(3) ? 'input' : 'set']('edit' in field ? pick(TEXTS) : other);
}

async function wholeErrors(schema, values) {
  const errors = {};
  for (const issue of (await v.safeParseAsync(schema, values)).issues ?? []) {
    (errors[v.getDotPath(issue) ?? ''] ??= []).push(issue.message);
  }
  return errors;
}

/** Values without what a person would call nothing, to compare for dirtiness. */
const essence = (value) => {
  if (Array.isArray(value)) return value.length ? value.map(essence) : undefined;
  if (typeof value !== 'object' || !value) return value === '' ? undefined : (value ?? undefined);
  const entries = Object.keys(value)
    .sort()
    .map((key) => [key, essence(value[key])]);
  return entries.some(([, inner]) => inner !== undefined) ? Object.fromEntries(entries) : undefined;
};

it.each([
  ['synchronous', false, 400],
  ['asynchronous', true, 200],
])(
  'has the errors of a whole parse after any operations on a random %s schema',
  async (_, async, numRuns) => {
    const numbers = fc.array(fc.nat(99_999), { minLength: 400, maxLength: 400 });
    await fc.assert(
      fc.asyncProperty(fc.noBias(numbers), async (numbers) => {
        const d = dice(numbers);
        const model = randomSchema(d, 3, async, 7);
        const failures = [];
        const onError = (error) => failures.push(error);
        const form = createForm({ schema: model.schema, initial: model.value(), onError });
        form.subscribe(() => {});
        const earlier = [];
        for (let step = 0; step < 12; step++) {
          for (let burst = async ? d.roll(3) : 0; burst >= 0; burst--) act(form, model, d);
          if (async) await new Promise(setImmediate);
          const expected = await wholeErrors(model.schema, form.getValues());
          const snapshot = form.getSnapshot();
          earlier.push([snapshot, expected]);
          expect(snapshot.valid).toBe(Object.keys(expected).length === 0);
          const [now, initial] = [form.getValues(), form.getInitial()];
          if (JSON.stringify(essence(now)) !== JSON.stringify(essence(initial))) {
            expect(snapshot.dirty).toBe(true);
          } else if (JSON.stringify(now) === JSON.stringify(initial)) {
            expect(snapshot.dirty).toBe(false);
          }
          for (const path of Object.keys(expected).filter((path) => path && form.has(path))) {
            expect(form.field(path).getSnapshot().errors).toEqual(expected[path]);
          }
        }
        // Read late, so that a snapshot is also shown to keep the errors of its own time.
        for (const [snapshot, expected] of earlier) expect(snapshot.errors).toEqual(expected);
        expect(failures).toEqual([]);
      }),
      { seed: 4, numRuns, endOnFailure: true },
    );
  },
  60_000,
);
