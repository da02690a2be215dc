import type { AnyForm, Field } from '@keelform/core';
import { badge, element } from '../panel/element.ts';
import { isPlain, print } from '../print.ts';
import { MASK, masking } from '../secrets.ts';
import type { Row } from './rows.ts';

const MOST_ROWS = 50;
const MODES = ['focused', 'composing', 'checking'];
const FLAGS = ['dirty', 'touched', 'required', 'hidden', 'disabled', 'readOnly'];

export interface FieldList {
  readonly element: HTMLElement;
  /** Returns the fields that it shows. */
  draw(rows: readonly Row[]): Field<unknown>[];
}

type Facts = Readonly<Record<string, unknown>> & { readonly warnings?: readonly string[] };

function drawRow(row: Row, facts: Facts, mask: (message: string) => string): HTMLElement {
  const { path, secret, leaf, errors } = row;
  const line = element('p', 'line', element('code', 'muted', path || '(the form)'));
  if (leaf) line.append(element('span', 'value', secret ? MASK : print(leaf.value, 0)));
  const badges = [
    ...MODES.filter((mode) => facts[mode] === true).map((mode) => badge(mode, 'lit')),
    ...(secret ? [badge('secret')] : []),
    ...FLAGS.filter((flag) => facts[flag] === true).map((flag) => badge(flag)),
  ];
  const item = element(
    'li',
    '',
    line,
    element('p', 'badges', ...badges),
    ...errors.map((message) => element('p', 'error', mask(message))),
    ...(facts.warnings ?? []).map((message) => element('p', 'warning', mask(message))),
  );
  item.dataset.path = path;
  return item;
}

/** A form's fields. A long list is cut short, and gets a box to search it by path. */
export function createFieldList(form: AnyForm, onSearch: () => void): FieldList {
  const search = element('input', '');
  search.type = 'search';
  search.placeholder = 'Find by path';
  search.setAttribute('aria-label', 'Find by path');
  search.hidden = true;
  search.addEventListener('input', onSearch);
  const list = element('ul', '');
  const rest = element('p', 'muted');

  function fieldOf({ path, leaf }: Row): Field<unknown> | undefined {
    // Once a list or an object has a field, each edit inside it costs more.
    if (!leaf || Array.isArray(leaf.value) || isPlain(leaf.value) || !form.has(path))
      return undefined;
    return (form.field as (path: string) => Field<unknown>)(path);
  }

  return {
    element: element('div', 'fields', element('h4', '', 'Fields'), search, list, rest),
    draw(rows) {
      const mask = masking(rows.filter(({ secret }) => secret).map(({ leaf }) => leaf?.value));
      const wanted = search.value.toLowerCase();
      const found = rows.filter(({ path }) => path.toLowerCase().includes(wanted));
      const shown = found.slice(0, MOST_ROWS).map((row) => ({ row, field: fieldOf(row) }));
      search.hidden = rows.length <= MOST_ROWS && !wanted;
      rest.textContent = found.length > MOST_ROWS ? `and ${found.length - MOST_ROWS} more` : '';
      list.replaceChildren(
        ...shown.map(({ row, field }) => drawRow(row, { ...field?.getSnapshot() }, mask)),
      );
      return shown.flatMap(({ field }) => field ?? []);
    },
  };
}
