import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { passwordRules } from './index.ts';

const unmet = (source, text) =>
  passwordRules(source)
    .filter((rule) => !rule.test(text))
    .map((rule) => rule.id);
const accepted = (source, texts) => texts.filter((text) => !unmet(source, text).length);

test('turns each requirement into a line of the checklist', () => {
  const list = passwordRules(
    'minlength: 8; required: upper; required: digit, [-!]; max-consecutive: 2',
  );
  expect(list.map(({ id, label }) => [id, label])).toEqual([
    ['minLength', 'At least 8 characters'],
    ['required:upper', 'A capital letter (A–Z)'],
    ['required:digit,[!-]', 'A digit or one of ! -'],
    ['allowed', 'Only A–Z, 0–9 and ! -'],
    ['maxRepeating', 'No 3 identical characters in a row'],
    ['maxSequential', 'No 3 letters or digits in sequence'],
  ]);
});

test('reads a comma as or, and separate rules as and', () => {
  expect(accepted('required: upper, digit', ['A', '1', ''])).toEqual(['A', '1']);
  expect(accepted('required: upper; required: digit', ['A', '1', 'A1'])).toEqual(['A1']);
});

test('allows what is required or allowed, and printable ASCII when neither is given', () => {
  expect(accepted('required: upper; allowed: digit', ['A1', 'Aa'])).toEqual(['A1']);
  expect(accepted('', ['a ~', 'é', '\t'])).toEqual(['a ~']);
  expect(accepted('required: digit; allowed: unicode', ['1é😀', 'é'])).toEqual(['1é😀']);
  expect(accepted('required: unicode', ['😀', ''])).toEqual(['😀']);
});

test('has exactly the 33 special characters, space among them', () => {
  const all = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));
  expect(accepted('required: special', all).join('')).toBe(' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~');
});

test('takes any letter case and spacing, and no last semicolon', () => {
  expect(accepted('\n Required :UPPER ,Digit ; minlength:2 ', ['A1', 'A', 'aa'])).toEqual(['A1']);
});

test('reads […] literally, with - first and ] last, and drops what is not ASCII', () => {
  const texts = ['-', ';', ',', '\\', '^', '[', ']', 'é', 'a', '.'];
  expect(accepted('required: [-;,\\^é[]]; minlength: 1', texts)).toEqual(texts.slice(0, 7));
});

test('keeps the strictest of repeated numbers, and counts code points', () => {
  const source = 'minlength: 2; minlength: 1; maxlength: 3; maxlength: 9; allowed: unicode';
  expect(accepted(source, ['😀', 'ab', '😀😀😀', 'abcd'])).toEqual(['ab', '😀😀😀']);
});

test('lists a repeated requirement once', () => {
  const list = passwordRules('required: digit, [ab]; required: [ba], digit; allowed: unicode');
  expect(list.map((rule) => rule.id)).toEqual(['required:digit,[ab]']);
});

test.each([
  ['max-repeating: 2', ['aab', 'abc', 'aAa', '😀😀'], ['aaa', 'x111', '😀😀😀']],
  ['max-sequential: 2', ['aaa', 'aba', 'aBc', '89:', 'yz{', '#$%'], ['abc', 'x321', 'XYZ']],
  ['max-consecutive: 2', ['aab', 'aba'], ['aaa', 'cba']],
  ['max-consecutive: 3; max-repeating: 1', ['abc'], ['aa', 'abcd']],
])('%s limits runs', (source, good, bad) => {
  expect(accepted(`${source}; allowed: unicode`, [...good, ...bad])).toEqual(good);
});

test('hands each requirement over for translation', () => {
  const list = passwordRules('maxlength: 9; required: digit, [!]; max-repeating: 2', {
    translate: (requirement) => ({ label: Object.values(requirement).join(' ') }),
  });
  expect(list.map((rule) => rule.message)).toEqual([
    'maxLength 9',
    'required digit !',
    'allowed digit !',
    'maxRepeating 2',
  ]);
});

test.each([
  ['minlength: 8; requires: upper', 14, 'expected one of required, allowed, minlength'],
  ['minlength 8', 10, 'expected ":", but found "8"'],
  ['minlength: eight', 11, 'a whole number'],
  ['minlength:', 10, 'but found the end'],
  ['minlength: 8.5', 12, 'expected ";"'],
  ['max-repeating: 0', 15, 'a whole number of 1 or more'],
  ['required: capital', 10, 'expected one of upper, lower'],
  ['required: upper lower', 16, 'expected ";"'],
  ['required: upper,', 16, 'but found the end'],
  ['required: [abc', 14, 'expected "]"'],
  ['required: [a-z]', 12, 'no ranges'],
  ['required: [§]', 10, 'at least one ASCII character'],
  ['minlength: 9; maxlength: 8', 25, 'no greater than maxlength'],
])('says where it cannot read %j', (source, position, reason) => {
  const read = () => passwordRules(source);
  expect(read).toThrow(expect.objectContaining({ name: 'SyntaxError', position }));
  expect(read).toThrow(`at position ${position}`);
  expect(read).toThrow(reason);
});

test('refuses a source that is no string', () => {
  expect(() => passwordRules(null)).toThrow('The password rules must be a string, but got null.');
});

test('gives rules or a position for any text', async () => {
  const unit = fc.constantFrom('required:', 'minlength:', 'upper', '8', ...'[]-,; \\^é');
  await fc.assert(
    fc.property(fc.string({ unit }), (source) => {
      try {
        return passwordRules(source).length > 0;
      } catch (error) {
        return error.position >= 0 && error.position <= source.length;
      }
    }),
    { seed: 2, numRuns: 2000 },
  );
});

test("loads all 434 sites' rules, each with unique ids and a password that meets them", ({
  skip,
}) => {
  const folder = process.env.KEELFORM_TEST_DATA;
  skip(!folder, 'KEELFORM_TEST_DATA does not name the folder that holds password-rules.json');
  const sites = Object.entries(
    JSON.parse(readFileSync(join(folder, 'password-rules.json'), 'utf8')),
  );
  expect(sites).toHaveLength(434);

  const ascii = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
  for (const [site, { 'password-rules': source }] of sites) {
    const list = passwordRules(source);
    expect(new Set(list.map((rule) => rule.id)).size, site).toBe(list.length);

    const least = Number(/minlength: *(\d+)/.exec(source)?.[1] ?? 0);
    const usable = ascii.filter(list.find((rule) => rule.id === 'allowed')?.test ?? Boolean);
    let password = '';
    for (const rule of list) {
      if (rule.id.startsWith('required') && !rule.test(password))
        password += usable.find(rule.test);
    }
    while (password.length < least) password += usable[(password.length * 3) % usable.length];
    expect(unmet(source, password), site).toEqual([]);
    if (least) expect(unmet(source, password.slice(0, least - 1)), site).toContain('minLength');
  }
});

test.each([
  ['allowed: ;', ''],
  ['allowed:', ''],
  ['required: ; minlength: 8; allowed:;required: digit', 'minlength: 8; required: digit'],
])("passes over the empty lists in %j, as Apple's parser does", (source, same) => {
  const labels = (text) => passwordRules(text).map(({ label }) => label);
  expect(labels(source)).toEqual(labels(same));
});
