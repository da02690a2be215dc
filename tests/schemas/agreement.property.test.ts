import { createForm, formatValue, parseForm, parseValue } from '@keelform/core';
import { describe, expect, it } from 'vitest';
import { forAllDice, valueAt } from './dice.ts';
import { libraries } from './libraries.ts';

/**
 * A random form. `controls` lists what a page would show for some values: a path, and either the
 * texts that a user may type or the kind of box. `value` makes what a database might hold.
 */
function randomForm(s, d, depth, kind = d.roll(depth ? 15 : 10)) {
  const { roll, pick } = d;
  const typed = (schema, texts, values, preset) => {
    const wrap = pick([
      (plain) => plain,
      (plain) => plain,
      s.optional,
      s.nullable,
      s.nullish,
      (plain) => s.preset(plain, preset),
      (plain) => s.preset(s.nullable(plain), preset),
    ]);
    return {
      schema: wrap(schema),
      value: () => (roll(5) ? pick(values) : pick([undefined, null, ''])),
      controls: (path) => [{ path, texts: ['', ...texts, ...texts] }],
    };
  };
  const below = () => randomForm(s, d, depth - 1);
  const object = (children, make = s.object) => {
    const entries = (get) => Object.fromEntries(children.map(([key, child]) => [key, get(child)]));
    return {
      schema: make(entries((child) => child.schema)),
      value: () => entries((child) => child.value()),
      controls: (path, value) =>
        children.flatMap(([key, child]) => child.controls([...path, key], value?.[key])),
    };
  };

  switch (kind) {
    case 0:
      return typed(s.trim(s.text()), ['a', ' a ', '007', 'a\nb'], ['a', 'a\r\nb', '12'], 'x');
    case 1:
      return typed(
        s.email(),
        ['a@example.com', 'a'],
        ['b@example.com'],
        pick(['', 'c@example.com']),
      );
    case 2:
      return typed(s.min(s.number(), 1), ['3', ' 9.50 ', '0', '1,5'], [2, 2.5, '4'], pick([0, 5]));
    case 3: {
      const days = [new Date(2030, 0, 31), new Date(2030, 5, 1, 9, 30), '2030-01-31'];
      return typed(s.date(), ['2031-02-03', '01/02/2030'], days, days[0]);
    }
    case 4:
      return typed(s.choice(['a', 'b']), ['a', 'b'], ['a', 'b'], 'a');
    case 5:
      return typed(s.union([s.number(), s.literal('')]), ['9.50', '1', 'true'], [1, ''], 2);
    case 6: {
      const mend = pick([
        (text) => (text === '' ? undefined : text),
        (text) => text && Number(text),
      ]);
      return {
        schema: s.preprocess((input) => mend(input ?? undefined), s.optional(s.number())),
        value: () => pick([1, undefined]),
        controls: (path) => [{ path, texts: ['', '2', '2.50'] }],
      };
    }
    case 7:
      return typed(
        s.transform(s.text(), (text) => text.length),
        ['ab'],
        ['abc'],
        s.family === 'zod4' ? 1 : 'a',
      );
    case 8:
      return {
        schema: roll(2) ? s.boolean() : s.preset(s.boolean(), !roll(2)),
        value: () => pick([true, false, undefined, null]),
        controls: (path) => [{ path, box: true }],
      };
    case 9:
      return {
        schema: s.list(s.choice(['a', 'b'])),
        value: () => pick([[], ['a'], ['a', 'b'], undefined, null]),
        controls: (path) => [{ path, group: [[], ['b'], ['a', 'b']] }],
      };
    case 10: {
      // A row with no control that always posts would leave no trace of itself.
      const row = object([
        ['p', randomForm(s, d, 0, 0)],
        ['q', below()],
      ]);
      return {
        schema: s.list(row.schema),
        value: () => Array.from({ length: roll(3) }, row.value),
        controls: (path, rows) => rows.flatMap((one, at) => row.controls([...path, at], one)),
      };
    }
    case 11: {
      const branches = ['a', 'b'].map((tag) => {
        const type = { schema: s.literal(tag), value: () => tag, controls: () => [] };
        return object([
          ['type', type],
          [tag, below()],
        ]);
      });
      return {
        schema: s.variant(
          'type',
          branches.map(({ schema }) => schema),
        ),
        value: () => pick(branches).value(),
        controls: (path, value) => [
          { path: [...path, 'type'], texts: ['a', 'b'] },
          ...branches[+(value.type === 'b')].controls(path, value),
        ],
      };
    }
    default:
      return object([
        ['p', below()],
        ['q', below()],
        ['r', below()],
      ]);
  }
}

/** What `bindForm` does with an edit. */
function edit(form, { path, texts, box, group }, { pick }) {
  const field = form.field(path.join('.'));
  if (box) return field.input(!field.getSnapshot().value);
  if (group) return field.input(pick(group));
  const { type, empty, parse } = form.lookup(field.path);
  const text = pick(texts);
  field.input('edit' in field ? text : parse ? parse(text) : (parseValue(text, type) ?? empty));
}

/** What a browser posts for a control. */
function entriesOf(values, { path, box, group }) {
  const [name, value] = [path.join('.'), valueAt(values, path)];
  if (box) return value === true ? [[name, 'on']] : [];
  if (group) return (value ?? []).map((item) => [name, item]);
  return [[name, formatValue(value).replace(/\r?\n/g, '\r\n')]];
}

describe.each(libraries)('with %s', (_, s) => {
  it(
    'posts what it submits, whether a value was typed, given at first or loaded',
    () =>
      forAllDice(40, async (d) => {
        const model = randomForm(s, d, 2, 12);
        const form = createForm({ schema: model.schema, initial: model.value() });
        for (let step = 0; step < 6; step++) {
          const controls = () => model.controls([], form.getValues());
          if (step === 3) d.pick([form.load, form.reset])(model.value());
          else if (step) edit(form, d.pick(controls()) ?? { path: ['p'], group: [[]] }, d);

          const values = form.getValues();
          const post = controls().flatMap((control) => entriesOf(values, control));
          const server = await parseForm({ schema: model.schema }, post);
          const browser = await form.submit();
          expect(Object.keys(server.errors ?? {}).sort()).toEqual(
            Object.keys(browser.errors ?? {}).sort(),
          );
          expect(server.output).toEqual(browser.output);
        }
      }),
    600_000,
  );
});
