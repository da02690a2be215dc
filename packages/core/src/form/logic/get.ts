import { blank, complete } from '../../definition/complete.ts';
import { INDEX, noField } from '../../definition/path-definition.ts';
import type { AnyGet } from '../../definition/rules.ts';
import { choose } from '../../schema/shape.ts';
import { expectThat } from '../../store/options.ts';
import { isList } from '../../store/same.ts';
import type { FormNode } from '../values/node.ts';
import type { Reader } from './graph.ts';
import { ensureLogic, logicAt } from './node-logic.ts';

/** Makes the `get` of a rule or check at `own`. `reader` notes all that is read through it. */
export function createGet(own: FormNode, reader: Reader): AnyGet {
  /** @param mine - The nodes from `node`'s child down to `own`, if `node` is on the way there. */
  function follow(node: FormNode, keys: string[], mine: FormNode[], path: string): unknown {
    const [key, ...rest] = keys;
    if (key === undefined) return readValue(node, reader);
    const { definition } = node;
    const [next, ...further] = mine;
    if (key === '*' && next) return follow(next, rest, further, path);

    const place = definition.find(key === '*' && definition.type !== 'object' ? '0' : key);
    if (!place) throw noField(path, definition.pattern, definition.keys);
    if (key !== '*' && definition.type !== 'list' && !(node.rows && INDEX.test(key))) {
      const child = node.child(key);
      return follow(child, rest, child === next ? further : [], path);
    }
    // Which rows these are changes with the list.
    const shown = isActive(node, reader);
    reader.read(ensureLogic(node));
    if (key === '*') {
      const rows = node.rows ?? node.children().filter((child) => child.value !== undefined);
      return shown ? rows.map((row) => follow(row, rest, [], path)) : [];
    }
    const row = node.rows?.[+key];
    return row && shown ? follow(row, rest, [], path) : undefined;
  }

  return (path) => {
    expectThat(typeof path === 'string', 'The path', 'a string', path);
    const mine: FormNode[] = [];
    for (let at = own; at.parent; at = at.parent) mine.unshift(at);
    return follow(own.tree.root, path.split('.'), mine, path);
  };
}

/** Reads the rules that decide whether `node` counts, and what it holds, from the root down. */
function isActive(node: FormNode, reader: Reader): boolean {
  const { parent } = node;
  if (parent && !(isActive(parent, reader) && isChosen(node, parent, reader))) return false;
  const { hidden, disabled, derive } = logicAt(node)?.rules ?? {};
  for (const rule of [hidden, disabled]) {
    if (rule) reader.read(rule);
    if (rule?.result) return false;
  }
  if (derive) reader.read(derive);
  return true;
}

/** What is left from another alternative has no control, so the server never learns of it. */
function isChosen(node: FormNode, parent: FormNode, reader: Reader): boolean {
  const { discriminator } = parent.definition.shape;
  if (!discriminator || discriminator === node.key) return true;
  // Nested variants have more than one tag, and the rule depends on each that is asked.
  choose(parent.shape, (key) => {
    const tag = parent.child(key);
    reader.read(ensureLogic(tag));
    return tag.read();
  });
  return !node.unused;
}

/**
 * A value as rules see it. A container is read lazily, so that a rule which asks a list for its
 * length does not depend on its rows, nor on itself if it stands in one.
 */
export function readValue(node: FormNode, reader: Reader): unknown {
  const { definition } = node;
  if (!isActive(node, reader)) {
    return complete(definition, blank({ ...definition.shape, preset: undefined }));
  }
  reader.read(ensureLogic(node));
  const value = node.read();
  // A cleared number or date is its default again, in the output and on the server.
  if (value === undefined && node.shape.preset !== undefined && !node.unused) {
    return blank(node.shape);
  }
  if (node.kind === 'leaf') return value;
  return new Proxy(isList(value) ? [...value] : { ...(value as object) }, {
    get(copy, key): unknown {
      const child = typeof key === 'string' ? node.find(key) : undefined;
      return child ? readValue(child, reader) : Reflect.get(copy, key);
    },
  });
}
