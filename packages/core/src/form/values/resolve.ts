import { INDEX, noField } from '../../definition/path-definition.ts';
import { expectThat } from '../../store/options.ts';
import type { FormNode } from './node.ts';

const presentRows = (node: FormNode): readonly FormNode[] | undefined => node.rows;

/** The node at a dotted path. `rowsOf` lets the path be read against an earlier order of rows. */
export function findNode(
  top: FormNode,
  path: string,
  rowsOf = presentRows,
  missingRow?: (list: FormNode, index: number) => FormNode | undefined,
): FormNode | RangeError {
  expectThat(typeof path === 'string', 'The path', 'a string', path);
  let node = top;
  for (const key of path.includes('.') ? path.split('.') : [path]) {
    const { definition } = node;
    const rows = rowsOf(node) ?? (definition.type === 'list' ? [] : undefined);
    const child: FormNode | false | undefined =
      definition.find(key) &&
      (rows ? INDEX.test(key) && (rows[+key] ?? missingRow?.(node, +key)) : node.child(key));
    if (!child) {
      const whole = top.parent ? `${top.path}.${path}` : path;
      return noField(whole, node.path, rows ? Object.keys(rows) : definition.keys);
    }
    node = child;
  }
  return node;
}

export function nodeAt(top: FormNode, path: string): FormNode {
  const node = findNode(top, path);
  if (node instanceof RangeError) throw node;
  return node;
}
