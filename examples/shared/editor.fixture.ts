import { createTextField, mount, type TextFieldOptions } from '@keelform/core';
import { onTestFinished } from 'vitest';
import { fixture } from '../../tests/support/browser/index.ts';
import { editor } from './editor.ts';

/** A focused editor on a new field. In `text`, and in what `shown` returns, `|` is the cursor. */
export function open(text: string, options?: TextFieldOptions) {
  const field = createTextField({ ...options, initial: text.replace('|', '') });
  const source = editor.field(field);
  const container = fixture('<div></div>') as HTMLElement;
  const mounted = mount(source, container);
  onTestFinished(mounted.dispose);
  const { widget: view, error } = mounted.getSnapshot();
  if (!view) throw error;
  view.focus();
  view.dispatch({ selection: { anchor: text.indexOf('|') } });

  const shown = (): string => {
    const { head } = view.state.selection.main;
    return `${view.state.sliceDoc(0, head)}|${view.state.sliceDoc(head)}`;
  };
  return { field, source, container, mounted, view, shown };
}
