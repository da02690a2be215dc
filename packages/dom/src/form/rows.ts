import type { AnyForm, Cleanup, List } from '@keelform/core';

const INDEX = /\.\d+(?=\.|$)/g;

/** A path without its indexes, which is the same in every row. */
export const patternOf = (path: string): string => path.replace(INDEX, '.*');

export interface RowWatch<Member> {
  /** Puts a member in the lists that `path` leads through, and in no others. */
  readonly set: (member: Member, path?: string) => void;
  readonly dispose: Cleanup;
}

/** Calls `onMoved` for each member whose path may have come to mean another row. */
export function watchRows<Member>(
  form: AnyForm,
  onMoved: (member: Member) => void,
): RowWatch<Member> {
  const lists = new Map<object, readonly [members: Set<Member>, stop: Cleanup]>();
  const memberships = new Map<Member, Set<Member>[]>();

  function membersOf(path: string): Set<Member> | undefined {
    let list: List<unknown>;
    try {
      list = form.list(path);
    } catch {
      // A tuple, a record with numbers for keys, or a list in a row that is not there yet.
      return undefined;
    }
    if (!lists.has(list)) {
      const members = new Set<Member>();
      const { unsubscribe } = list.subscribe(
        () => members.forEach((member) => onMoved(member)),
        () => lists.delete(list),
      );
      lists.set(list, [members, unsubscribe]);
    }
    return lists.get(list)?.[0];
  }

  return {
    set(member, path = '') {
      for (const members of memberships.get(member) ?? []) members.delete(member);
      const joined = [...path.matchAll(INDEX)].flatMap(
        ({ index }) => membersOf(path.slice(0, index))?.add(member) ?? [],
      );
      if (joined.length) memberships.set(member, joined);
      else memberships.delete(member);
    },
    dispose: () => lists.forEach(([, stop]) => stop()),
  };
}
