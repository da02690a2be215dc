import { overlay } from '../../store/copy.ts';
import type { FormErrors } from '../errors/node-errors.ts';
import type { FormState } from '../state.ts';
import { changesIn } from '../values/dirty.ts';
import { asLoaded, change, loadValues } from '../writes.ts';
import { refusalIn } from './answer.ts';
import { expectErrors, SentValues, setInitial, setServerErrors } from './sent-values.ts';
import type { Submission } from './submission.ts';

/**
 * The requests that add-ons make, and the loads that wait for their answers. Until the server has
 * said yes, a new row counts as the user's own, and would stay beside the server's copy of it.
 */
export class Sendings {
  /** For each request under way, the values that have been loaded meanwhile. */
  private readonly underWay = new Set<{ loaded?: unknown }>();

  constructor(
    private readonly form: FormState,
    private readonly submission: Submission,
  ) {}

  /** Loads `given` now, or once no values are on their way to a server. */
  load(given: unknown): void {
    const { form, submission } = this;
    submission.afterDelivery(() => {
      const request = [...this.underWay].pop();
      if (request) {
        request.loaded = overlay(request.loaded, given);
        return;
      }
      change(form, 'load', () => {
        submission.confirm(given);
        form.events.emit('loading');
        loadValues(form, overlay(form.root.initial, given));
        form.events.emit('loaded');
      });
    });
  }

  /** The form has been reset to newer values than those that wait. */
  dropLoads(): void {
    for (const request of this.underWay) request.loaded = undefined;
  }

  /** See `FormAccess.beginSending`. */
  begin(): (answer: unknown) => Promise<boolean> {
    const { form } = this;
    form.applyRules();
    const sent = new SentValues(form);
    const { initial, definition } = form.root;
    const request: { loaded?: unknown } = {};
    this.underWay.add(request);
    return async (answer) => {
      let accepted = false;
      try {
        const errors = (await refusalIn(await answer)) as FormErrors | undefined;
        return (accepted = this.take(errors, sent, initial));
      } finally {
        const { loaded } = request;
        if (this.underWay.delete(request) && loaded) {
          // It may have been fetched before the request, and must not undo what that has saved.
          const news = (): unknown =>
            changesIn(definition, asLoaded(form, overlay(initial, loaded)), initial);
          this.load(accepted ? news() : loaded);
        }
      }
    };
  }

  /** @param initial - The initial values when `sent` was sent. */
  private take(errors: FormErrors | undefined, sent: SentValues, initial: unknown): boolean {
    const { form } = this;
    const { root } = form;
    const refused = !!errors && expectErrors(errors);
    change(form, 'load', () => {
      this.submission.confirm();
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
  }
}
