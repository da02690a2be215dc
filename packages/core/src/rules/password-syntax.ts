import type { CharacterClass } from './requirement.ts';

const CLASSES: readonly CharacterClass[] = [
  'upper',
  'lower',
  'digit',
  'special',
  'ascii-printable',
  'unicode',
];
const NAMES = [
  'required',
  'allowed',
  'minlength',
  'maxlength',
  'max-repeating',
  'max-sequential',
  'max-consecutive',
] as const;

export interface CharacterSet {
  readonly classes: readonly CharacterClass[];
  readonly characters: string;
}

/** What a `passwordrules` text asks for. A maximum that it does not set is Infinity. */
export interface Policy {
  minLength: number;
  maxLength: number;
  maxRepeating: number;
  maxSequential: number;
  readonly required: CharacterSet[];
  readonly allowed: CharacterSet[];
}

/** Joins sets. Equal sets come out equal, in whatever order they were written. */
export function union(sets: readonly CharacterSet[]): CharacterSet {
  return {
    classes: CLASSES.filter((name) => sets.some(({ classes }) => classes.includes(name))),
    characters: [...new Set(sets.map((set) => set.characters).join(''))].sort().join(''),
  };
}

/** Reads Apple's `passwordrules` language. */
export function parsePolicy(source: string): Policy {
  let at = 0;

  function fail(wanted: string, position = at): never {
    const found =
      position < source.length ? `"${source.slice(position, position + 16)}"` : 'the end';
    const message = `Cannot read the password rules at position ${position}: expected ${wanted}, but found ${found}.`;
    throw Object.assign(new SyntaxError(message), { position });
  }

  /** Moves past a match of the sticky `token`, and the white space after it. */
  function take(token: RegExp): string | undefined {
    token.lastIndex = at;
    const text = token.exec(source)?.[0];
    at += text?.length ?? 0;
    while (/\s/.test(source.charAt(at))) at++;
    return text;
  }

  function oneOf<T extends string>(choices: readonly T[], orElse = ''): T {
    const start = at;
    const word = take(/[a-z-]+/iy)?.toLowerCase();
    const found = choices.find((choice) => choice === word);
    return found ?? fail(`one of ${choices.join(', ')}${orElse}`, start);
  }

  function count(least: number): number {
    const start = at;
    const value = Number(take(/\d+/y));
    return value >= least ? value : fail(`a whole number of ${least} or more`, start);
  }

  function member(): CharacterSet {
    if (source[at] !== '[') return { classes: [oneOf(CLASSES, ' or […]')], characters: '' };
    const start = at + 1;
    const listed = take(/\[[^\]]*\]\]?/y)?.slice(1, -1) ?? fail('"]"', source.length);
    const dash = listed.indexOf('-', 1);
    if (dash > 0) fail('"-" to come first in […], which has no ranges', start + dash);
    return { classes: [], characters: listed.replace(/[^ -~]/g, '') };
  }

  function set(): CharacterSet {
    const members = [member()];
    while (take(/,/y)) members.push(member());
    return union(members);
  }

  const policy: Policy = {
    minLength: 0,
    maxLength: Infinity,
    maxRepeating: Infinity,
    maxSequential: Infinity,
    required: [],
    allowed: [],
  };
  take(/\s*/y);
  while (at < source.length) {
    const name = oneOf(NAMES);
    if (!take(/:/y)) fail('":"');
    const start = at;
    if (name === 'required' || name === 'allowed') {
      // Apple's parser passes over an empty list.
      if (at === source.length || take(/;/y)) continue;
      const members = set();
      if (members.classes.length || members.characters) policy[name].push(members);
      else if (name === 'required') fail('at least one ASCII character', start);
    } else if (name === 'minlength') {
      policy.minLength = Math.max(policy.minLength, count(0));
    } else if (name === 'maxlength') {
      policy.maxLength = Math.min(policy.maxLength, count(1));
    } else {
      const most = count(1);
      if (name !== 'max-sequential') policy.maxRepeating = Math.min(policy.maxRepeating, most);
      if (name !== 'max-repeating') policy.maxSequential = Math.min(policy.maxSequential, most);
    }
    if (policy.minLength > policy.maxLength) fail('a minlength no greater than maxlength', start);
    if (at < source.length && !take(/;/y)) fail('";"');
  }
  return policy;
}
