import type { PathDefinition } from '../definition/path-definition.ts';
import { NONE, own } from '../store/same.ts';
import type { FormAccess } from './access.ts';
import { errorsAt } from './errors/node-errors.ts';
import { fieldOf } from './fields.ts';
import type { FormState } from './state.ts';
import type { Sendings } from './submission/sendings.ts';
import type { Submission } from './submission/submission.ts';
import { findNode, nodeAt } from './values/resolve.ts';
import { noteFilledObjects } from './values/store.ts';
import { change, clearUndefined, replaceNode, writePartial } from './writes.ts';

const keysTo = ({ parent, name }: PathDefinition): string[] =>
  parent ? [...keysTo(parent), name] : [];

export function createAccess(
  form: FormState,
  submission: Submission,
  sendings: Sendings,
): FormAccess {
  const { root, options } = form;
  const declared = Object.entries(own(options, 'fields') ?? {})
    .filter(([, settings]) => own(settings, 'secret') || own(own(settings, 'format'), 'secret'))
    .map(([pattern]) => pattern.split('.'));

  return {
    outline: root.definition,
    options,
    isDisposed: () => form.ended,
    read(path) {
      form.applyRules();
      const node = path ? findNode(root, path) : root;
      return node instanceof RangeError ? undefined : node.read();
    },
    readInitial() {
      form.applyRules();
      return root.initial;
    },
    write(values) {
      change(form, 'program', () => {
        writePartial(form, values);
        clearUndefined(form, root, values);
        noteFilledObjects(root);
      });
    },
    replace(path, value) {
      change(form, 'program', () => replaceNode(form, path ? nodeAt(root, path) : root, value));
    },
    batch: (work) => form.batch.run(work),
    beginSending: () => sendings.begin(),
    shownErrors(path) {
      const node = path ? findNode(root, path) : root;
      if (node instanceof RangeError || !(fieldOf(node) ?? node).revealed) return NONE;
      return errorsAt(node)?.listed ?? NONE;
    },
    secrets: () => ({ declared, marked: form.markedSecrets.map(keysTo) }),
    onEvent: (listener, onEnd) => form.events.subscribe(listener, onEnd).unsubscribe,
    provideFormData(source) {
      submission.formDataSources.add(source);
      return () => void submission.formDataSources.delete(source);
    },
  };
}
