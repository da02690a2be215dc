import { Annotation, Compartment, EditorState, Transaction } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import {
  coordinate,
  representable,
  type Cleanup,
  type Control,
  type TextField,
} from '@keelform/core';
import { minimalSetup } from 'codemirror';

export interface EditorProps {
  /** The field that holds the text. */
  field: TextField | undefined;
  /** The name that assistive technology gives the editor. */
  label: string;
  readOnly: boolean;
  /** Called after each of the user's edits, with the text as the field took it. */
  onEdit: (text: string) => void;
}

const defaults: EditorProps = { field: undefined, label: 'Text', readOnly: false, onEdit() {} };

/** CodeMirror 6 on a text field: `editor.field(biography).label('Biography')`. */
export const editor = representable({
  props: defaults,

  coordinator: () => ({
    settings: new Compartment(),
    /** Tells the field of an edit, while one is bound. */
    tellField: undefined as (() => void) | undefined,
    field: undefined as TextField | undefined,
    unbind: undefined as Cleanup | undefined,
  }),

  make(context) {
    const { coordinator, container } = context;
    const text = (): string => view.state.doc.toString();

    function onUpdate({ transactions }: ViewUpdate): void {
      const byUser = transactions.some((each) => each.docChanged && !each.annotation(fromField));
      if (!byUser) return;
      coordinator.tellField?.();
      context.props.onEdit(text());
    }

    function onCompositionEnd(): void {
      const composed = text();
      const overwritten = context.props.field?.getSnapshot().value !== composed;
      coordinator.tellField?.();
      // A cut is part of the user's edit. A write that the field held back is not.
      if (!overwritten && text() !== composed) context.props.onEdit(text());
    }

    const view: EditorView = new EditorView({
      parent: container,
      extensions: [
        minimalSetup,
        theme,
        EditorView.lineWrapping,
        coordinator.settings.of([]),
        EditorView.updateListener.of(onUpdate),
        EditorView.domEventObservers({
          focus: () => context.props.field?.focus(),
          blur: () => context.props.field?.blur(),
        }),
      ],
    });

    // On Android the events go to an EditContext. Either way, CodeMirror reads the last of the
    // composed text just after them.
    const { editContext } = view.contentDOM as { editContext?: EventTarget | null };
    (editContext ?? view.contentDOM).addEventListener('compositionend', () =>
      setTimeout(onCompositionEnd),
    );
    return view;
  },

  update(view, { props, coordinator, changed, signal }) {
    if (changed('label') || changed('readOnly')) {
      view.dispatch({
        effects: coordinator.settings.reconfigure([
          EditorState.readOnly.of(props.readOnly),
          EditorView.contentAttributes.of({ 'aria-label': props.label, tabindex: '0' }),
        ]),
      });
    }
    if (changed('field')) {
      coordinator.unbind?.();
      if (view.hasFocus) {
        coordinator.field?.blur();
        props.field?.focus();
      }
      coordinator.field = props.field;
      const control: Control<string> = {
        read: () => view.state.doc.toString(),
        write: (text, caret) => write(view, text, caret),
        caret: () => view.state.selection.main.to,
        composing: () => view.compositionStarted,
        listen: (onEdit) => void (coordinator.tellField = onEdit),
      };
      coordinator.unbind = props.field && coordinate(props.field, control, { signal });
    }
  },

  dismantle: (view) => view.destroy(),
});

/** Marks the changes that the field makes, as opposed to the user. */
const fromField = Annotation.define<true>();

/**
 * Replaces only the part that differs, so that the selection and the undo history outlive it.
 * `caret` comes with the field's correction of the user's own edit.
 */
function write(view: EditorView, value: string, caret?: number): void {
  const { state } = view;
  const [before, after] = [state.doc.toString(), state.toText(value).toString()];
  const most = Math.min(before.length, after.length);
  let from = 0;
  let tail = 0;
  // In a run of equal letters, the caret tells which were cut.
  while (from < Math.min(most, caret ?? most) && before[from] === after[from]) from++;
  while (tail < most - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const to = before.length - tail;
  const insert = after.slice(from, after.length - tail);

  // CodeMirror would move a cursor inside the replaced part to its edge.
  const { head } = state.selection.main;
  const anchor =
    caret ?? (from < head && head < to ? Math.min(head, from + insert.length) : undefined);
  // Undo takes back what the user did: it steps over cuts and the program's writes, and a rewrite
  // of the user's edit joins that edit.
  const undoable = caret !== undefined && insert !== '';
  view.dispatch({
    changes: { from, to, insert },
    selection: anchor === undefined ? undefined : { anchor },
    annotations: [fromField.of(true), Transaction.addToHistory.of(undoable)],
  });
}

const theme = EditorView.theme({
  '&': {
    border: '1px solid var(--edge)',
    borderRadius: 'var(--radius)',
    background: 'var(--surface)',
  },
  '&.cm-focused': { outline: '2px solid var(--accent)', outlineOffset: '-1px' },
  '.cm-scroller': { font: '0.9375rem / 1.6 var(--mono)', borderRadius: 'inherit' },
  '.cm-content': { minHeight: '9rem', padding: '0.5625rem 0' },
  '.cm-line': { padding: '0 0.75rem' },
  '.cm-cursor': { borderColor: 'currentColor' },
  '.cm-selectionBackground': {
    background: 'color-mix(in srgb, var(--accent) 30%, transparent) !important',
  },
});
