import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import {
  createField,
  createForm,
  createTextField,
  defineForm,
  defineFormat,
  parseForm,
  passwordRules,
  rules,
  withLatestCallbacks,
} from '../index.ts';

/** Shows which message was asked for, and with what. */
const echo = ({ code, params }) => [code, ...Object.values(params)].join(' ');
const fail = () => {
  throw new Error('Broken');
};
const labelsOf = (field) => field.getSnapshot().rules.map(({ label }) => label);

describe('a field', () => {
  test('words its limits, and gives translate the English too', () => {
    const translate = vi.fn(echo);
    const field = createTextField({ initial: 'abc', maxLength: 2, translate });
    expect(field.getSnapshot().errors).toEqual(['maxLength 2 grapheme']);
    expect(translate.mock.calls[0][0].text).toBe('Use at most 2 characters.');

    const small = createTextField({ maxSize: 2, translate });
    small.input('abc');
    expect(small.getSnapshot().errors).toEqual(['maxSize 2']);
  });

  test('words each built-in rule, and its line in the checklist', () => {
    const field = createTextField({
      initial: 'ééé中中',
      translate: echo,
      rules: [
        rules.uppercase(),
        rules.digit(),
        rules.symbol(),
        rules.symbol('!?'),
        rules.minLength(20, { unit: 'utf8' }),
        rules.pattern(/x/),
        rules.predicate(() => false),
        rules.blocklist(['ééé中中']),
        passwordRules('maxlength: 4; required: upper, digit, [#]; max-repeating: 2'),
      ],
    });
    const asked = [
      'uppercase',
      'digit',
      'symbol',
      'symbolOf !?',
      'minLength 20 utf8',
      'pattern',
      'predicate',
      'blocklist',
      'maxLength 4 codePoint',
      'required upper,digit #',
      'allowed upper,digit #',
      'maxRepeating 2',
    ];
    expect(field.getSnapshot().errors).toEqual(asked.map((each) => `rule.${each}`));
    expect(labelsOf(field)).toEqual(asked.map((each) => `label.${each}`));
  });

  test('leaves the words that the program gave', async () => {
    const field = createTextField({
      initial: 'abc',
      translate: echo,
      maxLength: { limit: 2, message: 'Too long' },
      rules: [
        rules.digit({ label: 'Digit' }),
        rules.symbol({ message: 'Symbol' }),
        { ...rules.uppercase(), label: 'Capital' },
      ],
    });
    expect(field.getSnapshot().errors).toEqual(['Too long', 'Digit', 'Symbol', 'rule.uppercase']);
    expect(labelsOf(field)).toEqual(['Digit', 'label.symbol', 'Capital']);

    const check = { run: fail, failureMessage: 'Offline' };
    const checked = createField({ initial: 1, check, translate: echo, onError() {} });
    await checked.validate();
    expect(checked.getSnapshot().errors).toEqual(['Offline']);
  });

  test.each([
    ['check', { check: { run: fail } }],
    ['schema', { schema: v.custom(fail) }],
  ])('words the error of a %s that threw', async (_, options) => {
    const field = createField({ initial: 1, ...options, translate: echo, onError() {} });
    await field.validate();
    expect(field.getSnapshot().errors).toEqual(['unchecked']);
  });

  test.each([
    ['nothing', () => undefined, false],
    ['an empty text', () => '', false],
    ['an error', fail, true],
  ])('keeps the English if translate gives %s', (_, translate, reported) => {
    const onError = vi.fn();
    const field = createTextField({ rules: [rules.digit()], translate, onError });
    expect(field.getSnapshot().errors).toEqual(['Add a digit.']);
    expect(onError.mock.calls.length > 0).toBe(reported);
  });

  test('asks for no words on a keystroke that changes no verdict', () => {
    const translate = vi.fn(echo);
    const field = createTextField({ maxLength: 9, rules: [rules.digit()], translate });
    field.input('a');
    translate.mockClear();
    field.input('ab');
    expect(translate).not.toHaveBeenCalled();
  });

  test('follows the latest translate on revalidate, and shows nothing new', () => {
    let options = { rules: [rules.digit()], translate: undefined };
    const field = createTextField(withLatestCallbacks(() => options));
    const heard = vi.fn();
    field.subscribe(heard);
    options = { ...options, translate: echo };
    field.revalidate();
    expect(heard).toHaveBeenCalledOnce();
    expect(field.getSnapshot()).toMatchObject({ errors: ['rule.digit'], shownErrors: [] });
  });
});

describe('a form', () => {
  let language;
  const definition = defineForm({
    schema: v.object({
      name: v.string(),
      code: v.string(),
      password: v.string(),
      broken: v.pipe(v.string(), v.check(fail)),
    }),
    fields: {
      name: { required: true },
      code: { maxLength: 2 },
      password: { rules: [rules.digit()] },
    },
    translate: ({ code }) => `${language} ${code}`,
  });
  const errorsIn = (tongue) => ({
    name: [`${tongue} required`],
    code: [`${tongue} maxLength`],
    password: [`${tongue} rule.digit`],
  });

  test('renews every message on revalidate', async () => {
    language = 'de';
    const form = createForm({ ...definition, initial: { code: 'abc' }, onError() {} });
    await form.submit();
    expect(form.getSnapshot().errors).toEqual({ ...errorsIn('de'), broken: ['de unchecked'] });
    language = 'fr';
    form.revalidate();
    expect(form.getSnapshot().errors).toEqual({ ...errorsIn('fr'), broken: ['fr unchecked'] });
    expect(labelsOf(form.field('password'))).toEqual(['fr label.digit']);
  });

  test('has the same words on the server', async () => {
    language = 'de';
    const { errors } = await parseForm(definition, new URLSearchParams('code=abc'), {
      onError() {},
    });
    expect(errors).toEqual({ ...errorsIn('de'), '': ['de unchecked'] });
  });

  test('words its refusal of a date that the schema would guess at', () => {
    const form = createForm({ schema: z.object({ day: z.coerce.date() }), translate: echo });
    form.field('day').input('01/02/2030');
    expect(form.getSnapshot().errors).toEqual({ day: ['date.ambiguous'] });
  });

  test("words a format's error, in the browser and on the server", async () => {
    const error = { code: 'format.odd', params: { digits: 2 }, text: 'Odd' };
    const format = defineFormat({ read: () => ({ error }), write: String });
    const priced = {
      schema: v.object({ n: v.number() }),
      fields: { n: { format } },
      translate: echo,
    };
    const form = createForm(priced);
    form.field('n').inputText('x');
    expect(form.getSnapshot().errors).toEqual({ n: ['format.odd 2'] });
    const { errors } = await parseForm(priced, new URLSearchParams('n=x'));
    expect(errors).toEqual({ n: ['format.odd 2'] });
  });

  test('refuses a translate that is no function', () => {
    expect(() => defineForm({ ...definition, translate: {} })).toThrow(
      'translate must be a function',
    );
    expect(() => createTextField({ translate: {} })).toThrow('translate must be a function');
  });
});

describe('parseForm', () => {
  const schema = v.partial(
    v.object({
      n: v.number(),
      big: v.bigint(),
      day: v.date(),
      box: v.boolean(),
      text: v.string(),
      file: v.file(),
      rows: v.array(v.object({ a: v.string() })),
      pair: v.strictTuple([v.string(), v.string()]),
      any: v.unknown(),
    }),
  );
  const errorsOf = async (post, options) => {
    const entries = typeof post === 'string' ? new URLSearchParams(post) : post;
    const { errors } = await parseForm({ schema, translate: echo }, entries, options);
    return Object.values(errors).flat();
  };

  test.each([
    ['n=x', 'number.unreadable'],
    ['n=1,5', 'number.comma'],
    ['n=1 000', 'number.grouped'],
    ['n=9007199254740993', 'number.inexact'],
    ['big=1.5', 'number.notWhole'],
    ['day=x', 'date.unreadable'],
    ['day=01/02/2030', 'date.ambiguous'],
    ['day=2030-02-31', 'date.impossible'],
    ['box=x', 'boolean.unreadable'],
    ['text=a&text=b', 'post.repeated'],
    ['pair=a&pair=b&pair=c', 'post.tooMany'],
    ['rows[].a=x', 'post.unindexed'],
    ['any=a&any.b=c', 'post.conflict'],
    ['file=a.txt', 'post.missingFile'],
    [[['text', new File(['a'], 'a.txt')]], 'post.unexpectedFile'],
    ['text=Ren%E9e', 'post.encoding'],
    ['rows.99999.a=x', 'post.tooLarge'],
  ])('words the error of %s as %s', async (post, code) => {
    expect(await errorsOf(post)).toEqual([code]);
  });

  test('asks unreadableMessage first, and still in English', async () => {
    const unreadableMessage = ({ type, message }) =>
      type === 'date' ? `Own: ${message}` : undefined;
    expect(await errorsOf('n=x&day=x', { unreadableMessage })).toEqual([
      'number.unreadable',
      'Own: Write the date as YYYY-MM-DD.',
    ]);
  });
});
