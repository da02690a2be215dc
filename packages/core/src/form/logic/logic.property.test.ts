import * as fc from 'fast-check';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { createForm, parseForm } from '../../index.ts';

// A rule reads only the places before its own in this order, so there is never a circle.
const PLACES = ['a', 'b', 'rows.*.x', 'rows.*.y', 'c', 'group.d', 'group.e'];
const KINDS = ['hidden', 'disabled', 'readOnly', 'required', 'derive'];

const schemaOf = (lib, number) =>
  lib.object({
    a: number,
    b: number,
    rows: lib.array(lib.object({ x: number, y: number })),
    c: number,
    group: lib.object({ d: number, e: number }),
  });

const total = (read) => [read].flat().reduce((sum, one) => sum + (one ?? 0), 0);

function fieldsOf(specs) {
  const fields = {};
  for (const [at, kind, first, second] of specs) {
    const earlier = PLACES.slice(0, at);
    const reads = [first, second].map((pick) => earlier[pick % earlier.length]);
    // The second is read only at times, so what a rule depends on changes.
    const number = (get) =>
      total(get(reads[0])) + (total(get(reads[0])) % 2 && total(get(reads[1])));
    const path = PLACES[at] === 'group.d' && kind < 3 && first % 2 ? 'group' : PLACES[at];
    const rule = KINDS[kind] === 'derive' ? number : (get) => number(get) % 3 === 0;
    (fields[path] ??= {})[KINDS[kind]] = rule;
  }
  return fields;
}

/** Works everything out in order, with no memory of earlier values. */
function fromScratch(fields, values) {
  const states = new Map();
  const pathsOf = (place) =>
    place.includes('*') ? values.rows.map((_, row) => place.replace('*', row)) : [place];
  for (const place of PLACES) {
    for (const [row, path] of pathsOf(place).entries()) {
      const seen = (one) => (states.get(one).inactive ? undefined : states.get(one).value);
      const get = (read) => {
        if (!read.includes('*')) return seen(read);
        return place.includes('*') ? seen(read.replace('*', row)) : pathsOf(read).map(seen);
      };
      const own = fields[place] ?? {};
      const around = (place.startsWith('group') && fields.group) || {};
      const holds = (kind) => !!(own[kind]?.(get) || around[kind]?.(get));
      const value = own.derive
        ? own.derive(get)
        : path.split('.').reduce((v, key) => v[key], values);
      const [hidden, disabled, required] = ['hidden', 'disabled', 'required'].map(holds);
      const readOnly = holds('readOnly') || !!own.derive;
      const inactive = hidden || disabled;
      const missing = required && value === undefined ? ['Fill in this field.'] : [];
      const errors = inactive ? [] : value > 7 ? ['Large'] : missing;
      states.set(path, { value, hidden, disabled, readOnly, required, errors, inactive });
    }
  }
  return states;
}

it.each([
  ['Valibot', schemaOf(v, v.optional(v.pipe(v.number(), v.maxValue(7, 'Large'))))],
  ['Zod', schemaOf(z, z.number().max(7, 'Large').optional())],
])('equals working all out from scratch, and equals parseForm, with %s', async (_, schema) => {
  const spec = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.nat(4), fc.nat(9), fc.nat(9));
  const edit = fc.tuple(fc.nat(9), fc.nat(99), fc.nat(9));
  const many = (one, maxLength) => fc.array(one, { maxLength, size: 'max' });
  await fc.assert(
    fc.asyncProperty(many(spec, 8), many(edit, 12), async (specs, edits) => {
      const definition = { schema, fields: fieldsOf(specs) };
      const onError = (error) => failures.push(error);
      const failures = [];
      const form = createForm({ ...definition, initial: { rows: [{ x: 1 }, {}] }, onError });
      const rows = form.list('rows');
      let states = fromScratch(definition.fields, form.getValues());
      for (const [kind, pick, number] of edits) {
        const { length } = rows.getSnapshot().keys;
        const path = [...states.keys()][pick % states.size];
        if (kind === 0) rows.insert(pick % (length + 1), { x: number });
        else if (kind === 1 && length) rows.remove(pick % length);
        else if (kind === 2 && length) rows.move(pick % length, number % length);
        else if (kind === 3) form.load({ a: number, c: pick % 9 });
        else form.field(path)[kind === 4 ? 'set' : 'input'](number || undefined);

        states = fromScratch(definition.fields, form.getValues());
        for (const [path, { inactive, ...expected }] of states) {
          const valid = inactive || !expected.errors.length;
          expect(form.field(path).getSnapshot()).toMatchObject({ ...expected, valid });
        }
      }
      // The post has a false value for all that the user cannot have entered.
      const entries = [...states].map(([path, { value = '', inactive }]) => {
        const derived = definition.fields[path.replace(/\d+/, '*')]?.derive;
        return [path, inactive || derived ? '99' : String(value)];
      });
      const [posted, sent] = [await parseForm(definition, entries), await form.submit()];
      expect([posted.output, posted.errors]).toEqual([sent.output, sent.errors]);
      const errors = [...states].filter(([, state]) => state.errors.length).map(([path]) => path);
      expect(Object.keys(sent.errors ?? {}).sort()).toEqual(errors.sort());
      expect(failures).toEqual([]);
    }),
    { seed: 16, numRuns: 200 },
  );
});
