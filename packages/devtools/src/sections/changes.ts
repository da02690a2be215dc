import type { AnyForm, FormChange } from '@keelform/core';
import { badge, element } from '../panel/element.ts';
import { publicPath } from '../secrets.ts';

const MOST_CHANGES = 10;
const MOST_PATHS = 5;

export interface ChangeLog {
  readonly element: HTMLElement;
  note(change: FormChange): void;
  draw(): void;
}

interface Entry extends FormChange {
  readonly time: Date;
}

const isRepeat = (a: FormChange, b: FormChange): boolean =>
  a.origin === b.origin && a.paths.join() === b.paths.join();

/**
 * A form's latest changes, newest first. It keeps no value, since a field may turn secret later,
 * and a run of keystrokes is one line, which tells no length.
 */
export function createChangeLog(form: AnyForm): ChangeLog {
  let entries: Entry[] = [];
  const list = element('ol', '');
  const root = element('div', 'changes', element('h4', '', 'Recent changes'), list);
  root.hidden = true;

  function drawEntry({ origin, paths, time }: Entry): HTMLElement {
    const names = new Set(paths.slice(0, MOST_PATHS).map((path) => publicPath(form, path)));
    const more = paths.length > MOST_PATHS ? ` and ${paths.length - MOST_PATHS} more` : '';
    return element(
      'li',
      '',
      badge(origin),
      element('code', '', [...names].join(', ') + more),
      element('time', 'muted', time.toTimeString().slice(0, 8)),
    );
  }

  return {
    element: root,
    note(change) {
      if (change.paths.length === 0) return;
      const earlier = entries[0] && isRepeat(entries[0], change) ? entries.slice(1) : entries;
      entries = [{ ...change, time: new Date() }, ...earlier].slice(0, MOST_CHANGES);
    },
    draw() {
      root.hidden = entries.length === 0;
      list.replaceChildren(...entries.map(drawEntry));
    },
  };
}
