import { type } from 'arktype';
import * as fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { createForm, formatValue, parseForm, rules } from '../index.ts';

const parse = (schema, query, fields = {}, options = {}) =>
  parseForm(
    { schema, fields },
    typeof query === 'string' ? new URLSearchParams(query) : query,
    options,
  );
const required = v.pipe(v.string(), v.nonEmpty('Required'));

describe.each([
  [
    'Valibot',
    v.strictObject({
      name: v.pipe(v.string(), v.minLength(2)),
      age: v.optional(v.number()),
      born: v.nullable(v.date()),
      agreed: v.boolean(),
      days: v.array(v.number()),
      links: v.array(v.object({ url: v.string(), shown: v.boolean() })),
    }),
  ],
  [
    'Zod',
    z.strictObject({
      name: z.string().min(2),
      age: z.number().optional(),
      born: z.date().nullable(),
      agreed: z.boolean(),
      days: z.array(z.number()),
      links: z.array(z.object({ url: z.string(), shown: z.boolean() })),
    }),
  ],
  [
    'ArkType',
    type({
      '+': 'reject',
      name: 'string >= 2',
      'age?': 'number',
      born: 'Date | null',
      agreed: 'boolean',
      days: 'number[]',
      links: type({ url: 'string', shown: 'boolean' }).array(),
    }),
  ],
])('with %s', (_, schema) => {
  it('reads each spelling of a name, and ignores those that it does not know', async () => {
    const { output } = await parse(
      schema,
      'csrf=1&name=a%0D%0Ab&age=+7+&born=2020-01-31&agreed=on&days[]=1&days=3' +
        '&links[0].url=x&links[0][shown]=on&links.2.url=z&links.9.other=1',
    );
    expect(output).toStrictEqual({
      name: 'a\nb',
      age: 7,
      born: new Date(2020, 0, 31),
      agreed: true,
      days: [1, 3],
      links: [
        { url: 'x', shown: true },
        { url: '', shown: false },
        { url: 'z', shown: false },
      ],
    });
  });

  it('reads empty and absent controls as the untouched form holds them', async () => {
    const { output } = await parse(schema, 'name=ab&age=&born=');
    expect(output).toStrictEqual(createForm({ schema, initial: { name: 'ab' } }).getValues());
  });

  it('gives back what could not be read, with the cause', async () => {
    const { errors, values } = await parse(
      schema,
      'name=a&age=1,234&born=01/02/2024&days=1&days=x',
    );
    expect(values).toMatchObject({ name: 'a', age: '1,234', born: '01/02/2024', days: [1, 'x'] });
    expect(errors).toEqual({
      name: [expect.any(String)],
      age: [expect.stringContaining('comma can mark thousands or decimals')],
      born: [expect.stringContaining('either order')],
      'days.1': [expect.stringContaining('Enter a number')],
    });
  });

  it('keeps a secret out of the values and the messages', async () => {
    const result = await parse(schema, 'name=ab&age=hunter2&born=', { age: { secret: true } });
    expect(Object.keys(result.errors)).toEqual(['age']);
    expect(JSON.stringify(result)).not.toContain('hunter2');
  });
});

describe('what is empty', () => {
  it('follows optional, nullable and defaults', async () => {
    const schema = v.object({
      optional: v.optional(v.pipe(v.string(), v.email())),
      nullable: v.nullable(v.string()),
      emptied: v.optional(v.string(), 'free'),
      absent: v.optional(v.string(), 'free'),
      count: v.optional(v.number(), 5),
      news: v.optional(v.boolean(), true),
      tags: v.optional(v.array(v.string()), ['a']),
      alerts: v.optional(v.object({ mail: v.boolean(), to: v.string() }), { mail: true, to: 'me' }),
    });
    const fields = { optional: { rules: [rules.digit()] } };
    expect(
      (await parse(schema, 'optional=&nullable=&emptied=&count=', fields)).output,
    ).toStrictEqual({
      nullable: null,
      emptied: '',
      absent: 'free',
      count: 5,
      news: false,
      tags: [],
      alerts: { mail: false, to: 'me' },
    });
  });

  it('leaves out an optional object until something is entered in it', async () => {
    const address = v.object({ city: required, zip: required, floor: v.optional(v.number(), 1) });
    const schema = v.object({ address: v.optional(address) });
    const fields = { 'address.zip': { rules: [rules.digit()] } };
    const empty = await parse(schema, 'address.city=&address.zip=&address.floor=', fields);
    expect(empty.output).toStrictEqual({});
    const { errors } = await parse(schema, 'address.city=Oslo&address.zip=', fields);
    expect(errors).toEqual({ 'address.zip': ['Add a digit.', 'Required'] });
  });

  it.each([
    ['a=0&a=1', true],
    ['a=true&a=false', true],
    ['a=FALSE', false],
  ])('reads the checkbox and hidden input %s', async (query, a) => {
    expect((await parse(v.object({ a: v.boolean() }), query)).output).toEqual({ a });
  });

  it('takes an empty file, but not an empty file input, and gives no file back', async () => {
    const schema = v.object({ a: v.optional(v.file()), b: v.array(v.file()), c: v.file() });
    const [none, empty] = [new File([], ''), new File([], 'empty.txt')];
    const result = await parse(schema, Object.entries({ a: none, b: none, c: empty }));
    expect(result).toStrictEqual({ success: true, output: { b: [], c: empty }, values: { b: [] } });
  });
});

describe('what is ambiguous', () => {
  const schema = v.object({
    n: v.optional(v.number()),
    big: v.optional(v.bigint()),
    on: v.optional(v.boolean()),
    day: v.optional(v.date()),
    text: v.optional(v.string()),
    file: v.optional(v.file()),
    rows: v.array(v.object({ a: v.string() })),
    any: v.optional(v.any()),
  });

  it.each([
    ['n=1 234', 'n', 'between the thousands'],
    ['n=1.234.567', 'n', 'between the thousands'],
    ['n=12 kg', 'n', 'no unit'],
    ['n=9007199254740993', 'n', 'too many digits'],
    ['big=1.5', 'big', 'whole number'],
    ['on=maybe', 'on', 'on, true, yes or 1'],
    ['day=2023-02-29', 'day', 'no such date'],
    ['text=a&text=b', 'text', 'More than one value'],
    [[['text', new File(['x'], 'x')]], 'text', 'A file was sent'],
    ['file=photo.png', 'file', 'multipart/form-data'],
    ['rows[].a=x', 'rows', 'without its index'],
    ['rows.-1.a=x', 'rows', 'without its index'],
    ['any=1&any.b=2', 'any', 'both with a value and'],
  ])('names the cause for %s', async (query, path, cause) => {
    const { errors } = await parse(schema, query);
    expect(errors).toEqual({ [path]: [expect.stringContaining(cause)] });
  });

  it('refuses what a page in another encoding has garbled, unless it is told not to', async () => {
    const { errors, values } = await parse(schema, 'text=Ren%E9e');
    expect([errors, values.text]).toEqual([
      { text: [expect.stringContaining('UTF-8')] },
      'Ren\ufffde',
    ]);
    const { output } = await parse(schema, 'text=Ren%E9e', {}, { allowReplacementCharacter: true });
    expect(output.text).toBe('Ren\ufffde');
  });

  it('lets the application word the error', async () => {
    const unreadableMessage = ({ type }) => (type === 'number' ? 'Keine Zahl' : undefined);
    const { errors } = await parse(schema, 'n=x&day=x', {}, { unreadableMessage });
    expect(errors).toEqual({ n: ['Keine Zahl'], day: ['Write the date as YYYY-MM-DD.'] });
  });
});

describe('schemas', () => {
  it('reads the chosen variant by its own types, and does not judge the other', async () => {
    const schema = v.variant('by', [
      v.object({ by: v.literal('card'), code: v.number(), months: v.number() }),
      v.object({ by: v.literal('bank'), code: v.string(), saved: v.boolean() }),
    ]);
    const result = await parse(schema, 'by=bank&code=12&months=1,5');
    expect(result.output).toEqual({ by: 'bank', code: '12', saved: false });
    expect(result.values.months).toBe('1,5');
    expect(Object.keys((await parse(schema, 'by=cash')).errors)).toEqual(['by']);
  });

  it('reads tuples, records, and numbers from a pick list', async () => {
    const schema = v.object({
      at: v.tuple([v.number(), v.boolean()]),
      stock: v.record(v.string(), v.number()),
      size: v.picklist([1, 2]),
    });
    const { output } = await parse(schema, 'at.0=1&at.5=1&stock[900000]=2&size=2');
    expect(output).toEqual({ at: [1, false], stock: { 900000: 2 }, size: 2 });
  });

  it('takes the structure from the names, and types from the fields, if the schema does not say', async () => {
    const schema = { '~standard': { version: 1, vendor: 'own', validate: (value) => ({ value }) } };
    const { output } = await parse(schema, 'a=1&n=2&b.c=&l.0.x=1&r=1&r=1&s[]=1', {
      n: { type: 'number' },
    });
    expect(output).toEqual({
      a: '1',
      n: 2,
      b: { c: '' },
      l: [{ x: '1' }],
      r: ['1', '1'],
      s: ['1'],
    });
    expect((await parse(schema, '')).output).toEqual({});
  });

  it("runs an asynchronous schema once, and a field's check never", async () => {
    const [verify, run] = [vi.fn(async () => true), vi.fn()];
    const schema = v.objectAsync({
      a: v.pipeAsync(v.string(), v.checkAsync(verify), v.transform(Number)),
    });
    expect((await parse(schema, 'a=1', { a: { check: { run } } })).output).toEqual({ a: 1 });
    expect([verify.mock.calls.length, run.mock.calls.length]).toEqual([1, 0]);
  });

  it('reports a validator that throws, and passes nothing', async () => {
    const onError = vi.fn();
    const result = await parse(
      v.object({ a: v.pipe(v.string(), v.check(JSON.parse)) }),
      'a=x',
      {},
      { onError },
    );
    expect([result.success, result.values, onError.mock.calls.length]).toEqual([
      false,
      { a: 'x' },
      1,
    ]);
  });

  it('says what is wrong with its arguments', async () => {
    await expect(parseForm({ schema: v.any() }, 'a=1')).rejects.toThrow(
      'FormData or URLSearchParams',
    );
    await expect(parseForm({ schema: v.any() }, { a: '1' })).rejects.toThrow('FormData');
    await expect(parseForm(undefined, [])).rejects.toThrow('an object with a schema');
    await expect(parse(v.any(), '', {}, { maxIndex: -1 })).rejects.toThrow('maxIndex');
  });
});

describe('field options', () => {
  const schema = v.object({ a: v.string() });

  it('transforms, and flags what is too long without cutting it', async () => {
    const fields = { a: { maxLength: 3, transform: (text) => text.toUpperCase() } };
    expect((await parse(schema, 'a=a%0D%0A👨‍👩‍👧', fields)).output).toEqual({ a: 'A\n👨‍👩‍👧' });
    expect(await parse(schema, 'a=abcd', fields)).toEqual({
      success: false,
      errors: { a: ['Use at most 3 characters.'] },
      values: { a: 'ABCD' },
    });
  });

  it("waits for a field's own schema", async () => {
    const own = v.pipeAsync(
      v.string(),
      v.checkAsync(async () => false, 'No'),
    );
    expect((await parse(schema, 'a=1', { a: { schema: own } })).errors).toEqual({ a: ['No'] });
  });

  it('keeps secrets out of the messages of other fields, of rows and of the form', async () => {
    const quote = (read) =>
      v.check(
        () => false,
        ({ input }) => `Not ${read(input)}`,
      );
    const row = v.pipe(
      v.object({ pin: v.pipe(v.string(), v.toUpperCase(), v.digits()) }),
      quote((one) => one.pin.toLowerCase()),
    );
    const schema = v.pipe(
      v.object({ password: v.string(), hint: v.pipe(v.string(), v.email()), rows: v.array(row) }),
      quote((all) => `${all.password} ${all.rows[0].pin.toLowerCase()}`),
    );
    const fields = { password: { secret: true }, 'rows.*.pin': { secret: true } };
    const { errors, values } = await parse(
      schema,
      'password=hunter2&hint=hunter2&rows.0.pin=sesame',
      fields,
    );
    expect(Object.keys(errors).sort()).toEqual(['', 'hint', 'rows.0', 'rows.0.pin']);
    expect(JSON.stringify(errors)).not.toMatch(/hunter2|sesame/i);
    expect(values).toEqual({ hint: 'hunter2', rows: [{}] });
  });
});

describe('limits', () => {
  const schema = v.object({ a: v.string(), l: v.array(v.array(v.string())) });
  const sparse = { maxSkippedRows: 20_000 };
  const refusal = (words) => ({ success: false, errors: { '': [expect.stringContaining(words)] } });

  it('refuses an index over maxIndex', async () => {
    expect((await parse(schema, 'l.0.10000=x', {}, sparse)).output.l[0]).toHaveLength(10_001);
    for (const index of ['10001', '9'.repeat(400)]) {
      expect(await parse(schema, `l.0.${index}=x`)).toMatchObject(refusal('10000 (maxIndex)'));
    }
    expect((await parse(schema, 'l.0.10001=x', {}, { ...sparse, maxIndex: 10_001 })).success).toBe(
      true,
    );
  });

  it('stops reading at the entry that is over maxEntries', async () => {
    let read = 0;
    function* endless() {
      for (;;) yield [`unknown`, String(read++)];
    }
    expect(await parse(schema, endless())).toMatchObject(refusal('100000 entries (maxEntries)'));
    expect(read).toBe(100_001);
  });

  it('counts the rows that a few entries would make, before it makes any', async () => {
    const transform = vi.fn((text) => text);
    const query = Array.from({ length: 11 }, (_, row) => `l.${row}.9999=x`).join('&');
    const result = await parse(schema, query, { 'l.*.*': { transform } });
    expect(result).toMatchObject({
      ...refusal('100000 rows (maxEntries)'),
      values: { a: '', l: [] },
    });
    expect(transform).not.toHaveBeenCalled();
    expect((await parse(schema, 'l.0.3=x', {}, { maxEntries: 4 })).success).toBe(false);
    expect((await parse(schema, 'l.0.3=x', {}, { maxEntries: 5 })).success).toBe(true);
  });

  it('applies the rules to all blank rows at once, and still gives each its error', async () => {
    const test = vi.fn((text) => text !== '');
    const fields = { 'l.*.*': { rules: [rules.predicate(test, { message: 'Empty' })] } };
    const { errors } = await parse(schema, 'l.0.999=x&l.1.999=x', fields, sparse);
    expect(test.mock.calls).toEqual([[''], ['x']]);
    expect([Object.keys(errors).length, errors['l.1.998']]).toEqual([1998, ['Empty']]);
  });

  it('refuses a name that is over maxDepth', async () => {
    const name = (depth) => `a${'[a]'.repeat(depth - 1)}=x`;
    expect((await parse(v.any(), name(32))).success).toBe(true);
    expect(await parse(v.any(), name(33))).toMatchObject(refusal('32 levels (maxDepth)'));
    expect((await parse(v.any(), name(33), {}, { maxDepth: 33 })).success).toBe(true);
  });

  it('flags text over maxSize at its field, and gives it back whole', async () => {
    const a = 'x'.repeat(2 ** 20 + 1);
    const { errors, values } = await parse(schema, [['a', a]]);
    expect([errors, values.a === a]).toEqual([{ a: [expect.stringContaining('(maxSize)')] }, true]);
    expect((await parse(schema, [['a', a]], { a: { maxSize: 2 ** 21 } })).success).toBe(true);
  });

  it('flags accents piled up under a grapheme limit', async () => {
    const { errors } = await parse(schema, [['a', `e${'\u0301'.repeat(64)}`]], {
      a: { maxLength: 2 },
    });
    expect(errors.a[0]).toContain('unitsPerGrapheme');
  });

  it.each([schema, v.record(v.string(), v.any()), v.any(), z.looseObject({})])(
    'reads and writes no prototype',
    async (schema) => {
      const names = [
        '__proto__.x',
        '__proto__[x]',
        'constructor.prototype.x',
        'b.__proto__.x',
        '__proto__',
      ];
      const { output, values } = await parse(
        schema,
        names.map((name) => [name, '1']),
      );
      expect({}.x).toBeUndefined();
      for (const result of [output, values]) {
        expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
        expect(JSON.stringify(result)).not.toMatch(/proto|constructor/);
      }
    },
  );
});

it('ends with the values and errors of a form into which the same was typed', async () => {
  const short = v.pipe(v.string(), v.minLength(2, 'Short'));
  const leaves = {
    plain: short,
    optional: v.optional(short),
    nullable: v.nullable(short),
    nullish: v.nullish(short),
    preset: v.optional(short, 'xy'),
  };
  const inner = v.object({ plain: short, optional: v.optional(short) });
  const schema = v.object({
    ...leaves,
    o: v.optional(inner),
    n: v.nullable(inner),
    rows: v.array(v.object(leaves)),
  });
  const paths = [
    ...Object.keys(leaves).flatMap((key) => [key, `rows.0.${key}`]),
    ...['o', 'n'].flatMap((key) => [`${key}.plain`, `${key}.optional`]),
  ];
  const settings = { rules: [rules.digit()], transform: (text) => text.trimStart() };
  const fields = Object.fromEntries(paths.map((path) => [path.replace('0', '*'), settings]));
  const edits = fc.array(
    fc.tuple(fc.constantFrom(...paths), fc.constantFrom('', '', ' ', 'a', 'a1')),
    { maxLength: 30, size: 'max' },
  );
  await fc.assert(
    fc.asyncProperty(edits, async (typed) => {
      const form = createForm({ schema, fields, initial: { rows: [{}] } });
      for (const [path, text] of typed) form.field(path).input(text);
      const posted = paths.map((path) => [path, formatValue(form.field(path).getSnapshot().value)]);
      const { values, errors = {} } = await parse(schema, posted, fields);
      expect(values).toEqual(form.getValues());
      expect(errors).toEqual(form.getSnapshot().errors);
    }),
    { seed: 3, numRuns: 200 },
  );
});
