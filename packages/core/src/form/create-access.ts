import type { PathDefinition } from '../definition/path-definition.ts';
import { NONE, own } from '../store/same.ts';
import type { FormAccess } from './access.ts';
import { errorsAt } from './errors/node-errors.ts';
import { fieldOf } from './fields.ts';
import type { FormState } from './state.ts';
import { expectErrors, SentValues, setInitial, setServerErrors } from './submission/sent-values.ts';
import type { Submission } from './submission/submission.ts';
import { findNode } from './values/resolve.ts';
import { change, clearUndefined, writePartial } from './writes.ts';

const keysTo = ({ parent, name }: PathDefinition): string[] =>
  parent ? [...keysTo(parent), name] : [];

export function createAccess(form: FormState, submission: Submission): FormAccess {
  const { root, options } = form;
  const declared = Object.entries(own(options, 'fields') ?? {})
    .filter(([, settings]) => own(settings, 'secret'))
    .map(([pattern]) => pattern.split('.'));

  return {
    outline: root.definition,
    options,
    isDisposed: () => form.ended,
    read() {
      form.applyRules();
      return root.read();
    },
    readInitial() {
      form.applyRules();
      return root.initial;
    },
    write(values) {
      change(form, 'program', () => {
        writePartial(form, values);
        clearUndefined(form, root, values);
      });
    },
    batch: (work) => form.batch.run(work),
    checkpoint() {
      form.applyRules();
      const sent = new SentValues(form);
      return {
        accept() {
          submission.confirm();
          change(form, 'load', () => setInitial(form, sent.values, sent));
        },
        refuse(errors) {
          expectErrors(errors);
          if (!form.ended) setServerErrors(form, errors, sent);
        },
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
