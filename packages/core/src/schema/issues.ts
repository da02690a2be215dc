import type { StandardSchemaV1 } from '@standard-schema/spec';
import { NONE } from '../store/same.ts';

/** A name, or the index of a row. */
export type Key = string | number;

export type Issue = StandardSchemaV1.Issue;

const keyOf = (segment: NonNullable<Issue['path']>[number] | undefined): unknown =>
  typeof segment === 'object' ? segment.key : segment;

/** An issue's path, as far as a dotted path can follow it: not into a Set, say. */
export function keysOf({ path }: Issue): readonly Key[] {
  const keys: Key[] = [];
  for (const segment of path ?? NONE) {
    const key = keyOf(segment);
    if (typeof key !== 'string' && typeof key !== 'number') break;
    keys.push(key);
  }
  return keys;
}

export function isSameIssue({ message, path = NONE }: Issue, other: Issue | undefined): boolean {
  if (message !== other?.message || path.length !== (other.path?.length ?? 0)) return false;
  for (let at = 0; at < path.length; at++) {
    if (keyOf(path[at]) !== keyOf(other.path?.[at])) return false;
  }
  return true;
}

export function messagesOf(issues: readonly Issue[] | undefined): readonly string[] {
  if (!issues?.length) return NONE;
  // Not `map`: ArkType's issues are a subclass of Array.
  const messages = new Array<string>(issues.length);
  for (let at = 0; at < issues.length; at++) messages[at] = (issues[at] as Issue).message;
  return messages;
}

/** Issues as messages by dotted path. */
export function errorsByPath(issues: readonly Issue[]): Record<string, string[]> {
  const errors = new Map<string, string[]>();
  for (const issue of issues) {
    const path = keysOf(issue).join('.');
    if (!errors.get(path)?.push(issue.message)) errors.set(path, [issue.message]);
  }
  return Object.fromEntries(errors);
}
