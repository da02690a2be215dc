import type { PathDefinition } from '../definition/path-definition.ts';
import { overlay } from '../store/copy.ts';
import { NONE, own } from '../store/same.ts';
import type { FormAccess } from './access.ts';
import { errorsAt, type FormErrors } from './errors/node-errors.ts';
import { fieldOf } from './fields.ts';
import type { FormState } from './state.ts';
import { refusalIn } from './submission/answer.ts';
import { expectErrors, SentValues, setInitial, setServerErrors } from './submission/sent-values.ts';
import type { Submission } from './submission/submission.ts';
import { changesIn } from './values/dirty.ts';
import { findNode, nodeAt } from './values/resolve.ts';
import { noteFilledObjects } from './values/store.ts';
import { change, clearUndefined, replaceNode, writePartial } from './writes.ts';

const keysTo = ({ parent, name }: PathDefinition): string[] =>
  parent ? [...keysTo(parent), name] : [];

export function createAccess(form: FormState, submission: Submission): FormAccess {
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
    beginSending() {
      form.applyRules();
      const sent = new SentValues(form);
      const { initial } = root;
      return async (answer) => {
        const errors = (await refusalIn(answer)) as FormErrors | undefined;
        const refused = !!errors && expectErrors(errors);
        change(form, 'load', () => {
          submission.confirm();
          if (refused) setServerErrors(form, errors, sent);
          else if (root.initial === initial) setInitial(form, sent.values, sent);
          else {
            // Newer initial values have come meanwhile. They stand wherever nothing was sent.
            const changes = changesIn(root.definition, sent.values, initial);
            setInitial(form, overlay(root.initial, changes));
          }
        });
        if (!refused) form.events.emit('saved');
        return !refused;
      };
    },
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
