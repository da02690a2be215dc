import { expectThat } from '../store/options.ts';

/** Names that start so are Keelform's own, and never those of a field. */
export const OWN_NAMES = 'keelform:';
export const ROW_BUTTON = 'keelform:rows';

/** What a button does to a list: the name of the list's method, and its indexes. */
export type RowAction =
  | readonly [method: 'append']
  | readonly [method: 'insert' | 'remove', index: number]
  | readonly [method: 'move', from: number, to: number];

/** The attributes of a button that changes a list. */
export interface RowButtonAttributes {
  readonly type: 'submit';
  readonly name: string;
  readonly value: string;
  readonly formNoValidate: true;
}

/** What a row button asks for. */
export interface RowRequest {
  /** The path of the list. */
  readonly path: string;
  readonly action: RowAction;
}

const REQUEST = /^(append|(?:insert|remove) -?\d+|move -?\d+ -?\d+):(.*)$/s;

/**
 * The attributes of a button that adds, removes or moves a row. `bindForm` changes the list in the
 * page. Without JavaScript the button posts the form, and `parseForm` changes it in `values`.
 *
 * @param list - A form's list, or its path.
 *
 * @example
 * ```tsx
 * <button {...rowButton(links, 'move', index, index - 1)}>Move up</button>
 * ```
 */
export function rowButton(
  list: string | { readonly path: string },
  ...action: RowAction
): RowButtonAttributes {
  const { path } = typeof list === 'string' ? { path: list } : (Object(list) as { path?: string });
  expectThat(typeof path === 'string', 'The list', 'a list or its path', list);
  const value = `${action.join(' ')}:${path}`;
  const known = 'append, insert or remove with an index, or move with two';
  expectThat(REQUEST.test(value), 'The action', known, action.join(' '));
  return { type: 'submit', name: ROW_BUTTON, value, formNoValidate: true };
}

/** What a button asks for, if {@link rowButton} has made its attributes. */
export function readRowButton(button: {
  readonly name: string;
  readonly value: string;
}): RowRequest | undefined {
  const [, words, path = ''] = (button.name === ROW_BUTTON && REQUEST.exec(button.value)) || [];
  if (!words) return undefined;
  const [method, ...indexes] = words.split(' ');
  return { path, action: [method, ...indexes.map(Number)] as unknown as RowAction };
}
