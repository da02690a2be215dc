import { createForm } from '@keelform/core';
import { describe, expect, it, vi } from 'vitest';
import { classicZod4s, libraries, valibots, zod3s, zod4s, zods } from './libraries.ts';
import { oneField, post } from './posting.ts';

describe.each(libraries)('with %s', (_, s) => {
  it('reads texts, numbers and boxes by their types', async () => {
    const schema = s.object({ name: s.text(), age: s.number(), news: s.boolean() });
    const { output } = await post(schema, 'name=a&age=3&news=on');
    expect(output).toEqual({ name: 'a', age: 3, news: true });
    const form = createForm({ schema, initial: { age: 3 } });
    expect((await form.submit()).output).toEqual({ name: '', age: 3, news: false });
    expect(() => form.field('nmae')).toThrow('This form has: age, name, news.');
  });

  it('keeps digits in a text as text', async () => {
    const { form, info, post } = oneField(s, s.text());
    form.field('a').input('12345');
    expect([info.type, form.getValues().a, (await post('a=12345')).output.a]).toEqual([
      'text',
      '12345',
      '12345',
    ]);
  });

  it('finds the type through wrappers, refinements and transforms', () => {
    const wrappers = [s.optional, s.nullable, s.readonly, (inner) => s.lazy(() => inner)];
    wrappers.push(
      (inner) => s.refine(inner, Boolean),
      (inner) => s.transform(inner, String),
    );
    for (const type of ['text', 'number', 'bigint', 'boolean', 'date']) {
      const types = wrappers.map((wrap) => oneField(s, wrap(s[type]())).info.type);
      expect(new Set(types)).toEqual(new Set([type]));
    }
  });

  it('tells what a control needs to know', () => {
    const info = (schema) => oneField(s, schema).info;
    expect(info(s.integer(s.max(s.min(s.number(), 18), 120)))).toMatchObject({
      required: true,
      min: 18,
      max: 120,
      step: 1,
    });
    expect(info(s.optional(s.multipleOf(s.number(), 0.5)))).toMatchObject({
      required: false,
      min: undefined,
      step: 0.5,
    });
    expect(info(s.min(s.date(), new Date(2030, 0, 1))).min).toEqual(new Date(2030, 0, 1));
    expect(info(s.choice(['a', 'b']))).toMatchObject({ required: true, choices: ['a', 'b'] });
    expect(info(s.union([s.literal(1), s.literal(2)]))).toMatchObject({
      type: 'number',
      choices: [1, 2],
    });
    expect(info(s.maxLength(s.list(s.text()), 3))).toMatchObject({ required: false, max: 3 });
    const required = [
      s.text(),
      s.minLength(s.text(), 1),
      s.email(),
      s.url(),
      s.boolean(),
      s.literal(true),
      s.union([s.email(), s.literal('')]),
    ];
    expect(required.map((schema) => info(schema).required)).toEqual([
      false,
      true,
      true,
      true,
      false,
      true,
      false,
    ]);
  });

  it.each([
    [10, 5],
    [5, 10],
  ])('counts against the strictest of the limits %i and %i', (first, second) => {
    const { form } = oneField(s, s.maxLength(s.maxLength(s.text(), first), second));
    expect(form.field('a').getSnapshot().remaining).toBe(5);
  });

  it('counts a text as the library does', () => {
    const { form } = oneField(s, s.union([s.maxLength(s.text(), 3), s.literal('')]));
    for (const text of ['😀', '😀😀', '😀😀😀', '😀😀😀😀']) {
      form.field('a').input(text);
      const { remaining, valid } = form.field('a').getSnapshot();
      expect(remaining >= 0).toBe(valid);
    }
  });

  it('tries only the alternatives that a union has', async () => {
    const { info, submitted, post } = oneField(s, s.union([s.number(), s.literal('')]));
    expect(await submitted()).toEqual({ a: '' });
    expect([(await post('a=')).output, (await post('a=9.50')).output]).toEqual([
      { a: '' },
      { a: 9.5 },
    ]);
    expect(['', '9.50', 'true'].map(info.parse)).toEqual(['', 9.5, 'true']);
    const parse = (...options) => oneField(s, s.union(options)).info.parse;
    expect(['true', '7', '007'].map(parse(s.text(), s.number()))).toEqual(['true', 7, '007']);
    expect(['true', '7'].map(parse(s.text(), s.boolean()))).toEqual([true, '7']);
    expect(['1', '2'].map(parse(s.literal('1'), s.number()))).toEqual(['1', 2]);
    expect(parse(s.date(), s.literal(''))('2030-01-31')).toEqual(new Date(2030, 0, 31));
  });

  it('reads a key that two branches share by the one that is chosen', async () => {
    const schema = s.variant('by', [
      s.object({ by: s.literal('card'), code: s.number(), mail: s.text() }),
      s.object({ by: s.literal('bank'), code: s.text(), mail: s.optional(s.email()) }),
    ]);
    const form = createForm({ schema, initial: { by: 'card' } });
    const code = form.field('code');
    const { parse } = code.lookup();
    code.input(parse('9.50'));
    expect((await form.submit()).output).toEqual({ by: 'card', code: 9.5, mail: '' });
    form.field('by').input('bank');
    expect((await form.submit()).output).toEqual({ by: 'bank', code: '9.5' });
    code.input(parse('12'));
    for (const text of ['a', '']) form.field('mail').input(text);
    const { output } = await post(schema, 'by=bank&code=12&mail=');
    expect([(await form.submit()).output, output]).toEqual(
      Array(2).fill({ by: 'bank', code: '12' }),
    );
  });

  it('reads a tuple and a set from a repeated name', async () => {
    const pair = oneField(s, s.tuple([s.text(), s.number()]));
    expect((await pair.post('a=x&a=2')).output).toEqual({ a: ['x', 2] });
    expect((await pair.post('a=&a=2')).output).toEqual({ a: ['', 2] });
    expect((await pair.post('a=x&a=2&a=3')).errors).toEqual({
      a: [expect.stringContaining('More than')],
    });

    const set = oneField(s, s.set(s.number()));
    expect((await set.post('a=1&a=2')).output).toEqual({ a: new Set([1, 2]) });
    expect([(await set.post('')).output, await set.submitted()]).toEqual([
      { a: new Set() },
      { a: new Set() },
    ]);
    set.form.field('a').input([1, 2]);
    expect(set.form.getValues()).toEqual({ a: new Set([1, 2]) });
    set.form.field('a').input([]);
    expect(set.form.getSnapshot().dirty).toBe(false);
  });

  it('follows a union that holds itself', async () => {
    const node = s.lazy(() =>
      s.union([
        s.object({ next: s.optional(node), kind: s.literal('link') }),
        s.object({ next: s.optional(node), kind: s.literal('end'), size: s.number() }),
      ]),
    );
    const { form, submitted } = oneField(s, node, undefined, {
      a: { kind: 'link', next: { kind: 'end' } },
    });
    expect(form.lookup('a.next.next.size').type).toBe('number');
    form.field('a.next.size').input(2);
    expect(await submitted()).toEqual({ a: { kind: 'link', next: { kind: 'end', size: 2 } } });
  });

  it('reads an instance as the object that the schema expects', async () => {
    class Address {
      city = 'Oslo';
      zip = '0150';
    }
    class Person {
      address = new Address();
      past = [new Address()];
      get name() {
        return 'Ada';
      }
    }
    const address = s.object({ city: s.text(), zip: s.text() });
    const schema = s.object({ name: s.text(), address, past: s.list(address) });
    const initial = new Person();
    const form = createForm({ schema, initial });
    form.field('address.city').input('Bergen');
    expect(form.getValues()).toEqual({
      name: 'Ada',
      address: { city: 'Bergen', zip: '0150' },
      past: [{ city: 'Oslo', zip: '0150' }],
    });
    expect(initial.address.city).toBe('Oslo');
    form.load(
      Object.assign(new Person(), { address: Object.assign(new Address(), { zip: '5003' }) }),
    );
    expect(form.getValues().address).toEqual({ city: 'Bergen', zip: '5003' });
    form.setValues(new Person());
    expect(form.getValues().address).toStrictEqual({ city: 'Oslo', zip: '0150' });
  });

  it('can leave a yes or no unanswered', async () => {
    const { form, info, submitted, post } = oneField(s, s.boolean(), { unanswered: true });
    expect([form.getValues().a, info.required, await submitted()]).toEqual([
      undefined,
      true,
      undefined,
    ]);
    expect((await post('')).errors).toEqual(form.getSnapshot().errors);
    form.field('a').input(false);
    expect(form.getSnapshot().dirty).toBe(true);
    expect([await submitted(), (await post('a=false')).output]).toEqual([
      { a: false },
      { a: false },
    ]);
  });

  it('reads the time of a datetime-local as the instant that the schema asks for', async () => {
    const { info, post } = oneField(s, s.instant());
    const instant = new Date(2026, 7, 5, 6).toISOString().replace('.000', '');
    expect([info.instant, info.parse('2026-08-05T06:00'), info.parse('')]).toEqual([
      true,
      instant,
      '',
    ]);
    expect((await post('a=2026-08-05T06:00')).output).toEqual({ a: instant });
    expect((await post('a=2026-08-05T10:00:00.5Z')).output).toEqual({
      a: '2026-08-05T10:00:00.5Z',
    });
    expect((await post('a=2026-08-05')).success).toBe(false);
  });

  describe('a preprocess', () => {
    it('gets what a checkbox posts', async () => {
      const { form, info, submitted, post } = oneField(
        s,
        s.preprocess((x) => x === 'on', s.boolean()),
      );
      expect([await submitted(), (await post('')).output]).toEqual([{ a: false }, { a: false }]);
      form.load({ a: true });
      expect(await submitted()).toEqual({ a: true });
      form.field('a').input(info.parse(''));
      form.field('a').input(info.parse('on'));
      expect([await submitted(), (await post('a=on')).output]).toEqual([{ a: true }, { a: true }]);
    });

    it.each([
      [(text) => (typeof text === 'string' ? text.split(',') : text)],
      [(text) => text.split(',').filter(Boolean)],
    ])('gets the text that it splits into a list', async (split) => {
      const { form, info, submitted, post } = oneField(s, s.preprocess(split, s.list(s.text())));
      expect([await submitted(), (await post('a=')).output]).toEqual([{ a: [] }, { a: [] }]);
      form.field('a').input(info.parse('a,b'));
      expect([await submitted(), (await post('a=a,b')).output]).toEqual([
        { a: ['a', 'b'] },
        { a: ['a', 'b'] },
      ]);
    });

    it('that hands text on still gets its number or its list', async () => {
      const mend = (input) => (input === '' ? undefined : input);
      const number = oneField(s, s.preprocess(mend, s.optional(s.number())));
      expect([(await number.post('a=5')).output, (await number.post('a=')).output]).toEqual([
        { a: 5 },
        {},
      ]);
      const list = oneField(s, s.preprocess(mend, s.list(s.number())));
      expect([(await list.post('a=5')).output, (await list.post('a=5&a=6')).output]).toEqual([
        { a: [5] },
        { a: [5, 6] },
      ]);
    });

    it('gets the text in which an object is posted', async () => {
      const parse = (input) => (typeof input === 'string' ? JSON.parse(input) : input);
      const { post } = oneField(s, s.preprocess(parse, s.object({ n: s.number() })));
      expect([(await post('a={"n":1}')).output, (await post('a.n=1')).output]).toEqual([
        { a: { n: 1 } },
        { a: { n: 1 } },
      ]);
    });
  });

  describe('a file', () => {
    const photo = new File(['x'], 'photo.png');

    it.each([[''], [new File([], '')]])('that was not chosen is no value', async (none) => {
      const { info, post } = oneField(s, s.optional(s.instance(File)));
      expect([info.type, (await post([['a', none]])).output]).toEqual(['file', {}]);
      expect((await post([['a', photo]])).output.a).toBe(photo);
    });

    it('comes in a list where the schema asks for a FileList', async ({ onTestFinished }) => {
      vi.stubGlobal(
        'FileList',
        class FileList {
          length = 0;
        },
      );
      onTestFinished(vi.unstubAllGlobals);
      const { post } = oneField(s, s.instance(FileList));
      const { output, values } = await post([
        ['a', photo],
        ['a', photo],
      ]);
      expect([[...output.a], output.a.item(1), values]).toEqual([[photo, photo], photo, {}]);
      expect((await post([['a', new File([], '')]])).output.a).toHaveLength(0);
    });
  });

  describe('a default', () => {
    it('gives way to null when a nullable number is cleared', async () => {
      const { form, info, submitted, post } = oneField(
        s,
        s.preset(s.nullable(s.number()), 5),
        undefined,
        { a: 9 },
      );
      form.field('a').input(info.empty);
      expect([await submitted(), (await post('a=')).output, (await post('')).output]).toEqual([
        { a: null },
        { a: null },
        { a: 5 },
      ]);
    });

    it.each([
      ['that its own schema refuses', () => s.preset(s.url(), '')],
      ['that a refinement refuses', () => s.preset(s.refine(s.text(), Boolean), '')],
      ['below a limit', () => s.preset(s.min(s.number(), 1), 0)],
      ['of too few rows', () => s.preset(s.minLength(s.list(s.text()), 1), [])],
      ['inside an optional', () => s.optional(s.preset(s.text(), 'x'))],
      [
        'around a transform',
        () =>
          s.preset(
            s.transform(s.text(), (text) => `${text}!`),
            'x',
          ),
      ],
      ['inside a transform', () => s.transform(s.preset(s.text(), 'x'), (text) => `${text}!`)],
      ['in a union', () => s.union([s.preset(s.number(), 5), s.boolean()])],
    ])('%s means what it means to the library', async (_, make) => {
      const schema = s.object({ rows: s.list(s.object({ id: s.text(), a: make() })) });
      const { output, issues } = await s.parse(schema, { rows: [{ id: '', a: undefined }] });
      const expected = issues.length ? undefined : output;
      const form = createForm({ schema, initial: { rows: [{}] } });
      expect((await form.submit()).output).toEqual(expected);
      expect((await post(schema, 'rows.0.id=')).output).toEqual(expected);
    });
  });
});

describe.each(zods)('with %s', (_, s) => {
  const z = s.lib;

  it('coerces no blank to zero', async () => {
    const { submitted, post } = oneField(s, s.optional(z.coerce.number()), undefined, { a: '' });
    expect([await submitted(), (await post('a=')).output]).toEqual([{}, {}]);
  });

  it.each([
    ['date', '01/02/2030', 'either order'],
    ['number', '0x10', 'in digits'],
    ['boolean', 'maybe', 'on, true, yes or 1'],
  ])('lets no %s be coerced from %s', async (type, text, cause) => {
    const errors = { a: [expect.stringContaining(cause)] };
    const a = z.coerce[type]();
    for (const schema of [s.object({ a }), s.both(s.object({ a }), s.object({}))]) {
      const form = createForm({ schema });
      form.field('a').input(text);
      expect([(await form.submit()).errors, (await post(schema, [['a', text]])).errors]).toEqual([
        errors,
        errors,
      ]);
    }
  });

  it('gives the first whole number inside a bound that is itself refused', () => {
    const positive = (schema) => schema.positive?.() ?? schema.check(z.positive());
    const mins = [s.integer(s.number()), s.number()].map(
      (one) => oneField(s, positive(one)).info.min,
    );
    expect(mins).toEqual([1, undefined]);
  });

  it('reads the numbers of a TypeScript enum, and not its names', () => {
    const sizes = { 0: 'Small', 1: 'Large', Small: 0, Large: 1 };
    expect(oneField(s, z.nativeEnum(sizes)).info).toMatchObject({
      type: 'number',
      choices: [0, 1],
    });
  });

  it('starts in the branch whose tag has a default', async () => {
    const card = s.object({ by: s.preset(s.literal('card'), 'card'), number: s.text() });
    const schema = s.variant('by', [card, s.object({ by: s.literal('cash') })]);
    expect(createForm({ schema }).getValues()).toEqual({ by: 'card', number: '' });
    expect((await post(schema, 'number=1')).output).toEqual({ by: 'card', number: '1' });
  });
});

describe.each(zod4s)('with %s', (_, s) => {
  const z = s.lib;

  it('follows a union that holds itself through a getter', async () => {
    const link = z.object({
      get next() {
        return z.optional(node);
      },
      kind: z.literal('link'),
    });
    const node = z.union([link, z.object({ kind: z.literal('end'), size: z.number() })]);
    const { output } = await post(
      z.object({ node }),
      'node.kind=link&node.next.kind=end&node.next.size=2',
    );
    expect(output).toEqual({ node: { kind: 'link', next: { kind: 'end', size: 2 } } });
  });

  it('starts with a prefault, and judges it', () => {
    const { form } = oneField(s, z.prefault(s.minLength(s.text(), 2, 'Short'), 'x'));
    expect([form.getValues(), form.getSnapshot().errors]).toEqual([{ a: 'x' }, { a: ['Short'] }]);
  });

  it('reads what goes into a codec', async () => {
    const { info, post } = oneField(s, z.stringbool());
    expect([(await post('a=yes')).output, info.required]).toEqual([{ a: true }, false]);
  });
});

describe.each([...zod4s, ...valibots])('with %s', (_, s) => {
  it('reads a discriminated union inside another', async () => {
    const card = (brand, code) =>
      s.object({ by: s.literal('card'), brand: s.literal(brand), code });
    const cards = s.variant('brand', [card('a', s.number()), card('b', s.text())]);
    const schema = s.variant('by', [s.object({ by: s.literal('cash') }), cards]);
    const codeOf = async (brand) =>
      (await post(schema, `by=card&brand=${brand}&code=12`)).output.code;
    expect([await codeOf('a'), await codeOf('b')]).toEqual([12, '12']);
  });
});

it.each(classicZod4s)('takes no notice of metadata in %s', (name, s) => {
  const z = s.lib;
  const schema = z.object({
    age: z.number().meta({ id: `${name}/age` }),
    bio: z.string().meta({ type: 'textarea', enum: ['a'], default: 'b' }),
  });
  const form = createForm({ schema });
  expect([form.lookup('age').type, form.lookup('bio').type, form.getValues().bio]).toEqual([
    'number',
    'text',
    '',
  ]);
});

it.each(zod3s)('takes a file whose class %s does not name', async (_, s) => {
  const { post } = oneField(s, s.lib.instanceof(File, { message: 'Choose one' }).optional());
  const photo = new File(['x'], 'photo.png');
  expect([(await post('a=')).output, (await post([['a', photo]])).output]).toEqual([
    {},
    { a: photo },
  ]);
});
