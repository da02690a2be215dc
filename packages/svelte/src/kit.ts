import type { SubmitContext, View } from '@keelform/core';

/** What SvelteKit's `deserialize` gives. */
export interface KitActionResult {
  readonly type: string;
  readonly status?: number | undefined;
  readonly data?: Record<string, unknown> | undefined;
}

/** The options of {@link submitToAction}. */
export interface SubmitToActionOptions {
  /** From `$app/forms`. */
  readonly deserialize: (text: string) => KitActionResult;
  /** From `$app/forms`. It is given a redirect, once the form has taken that for a success. */
  readonly applyAction: (result: never) => unknown;
  /**
   * Where to post, as `?/publish`.
   * @default the page's default action
   */
  readonly action?: string | undefined;
  /** Gets what the action has returned, if it neither failed nor redirected. */
  readonly onSuccess?: ((data: Record<string, unknown> | undefined) => unknown) | undefined;
}

/**
 * An `onSubmit` that posts the form to a SvelteKit form action, in place of `use:enhance`. The
 * action refuses with `fail(422, { errors })`. An error fails the submission and leaves the page be.
 *
 * @example
 * ```ts
 * const form = useForm({ schema, onSubmit: submitToAction({ deserialize, applyAction }) });
 * ```
 */
export function submitToAction({
  deserialize,
  applyAction,
  action = '',
  onSuccess,
}: SubmitToActionOptions): (output: unknown, context: SubmitContext) => Promise<unknown> {
  function read(text: string): KitActionResult | undefined {
    try {
      return deserialize(text);
    } catch {
      // A proxy's error page, or the sign-in page that it has redirected to.
      return undefined;
    }
  }

  return async (_, { formData, signal }) => {
    const response = await fetch(action || location.href, {
      method: 'POST',
      headers: { accept: 'application/json', 'x-sveltekit-action': 'true' },
      body: formData,
      signal,
    });
    const result = read(await response.text());
    const errors = result?.data?.errors;
    if (result?.type === 'redirect') {
      // The form is clean by then, so that its guard lets the page go.
      setTimeout(() => applyAction(result as never));
      return undefined;
    }
    const answered = result?.type === 'success' || result?.type === 'failure';
    if (answered && Object.keys(errors ?? {}).length) return { errors };
    if (result?.type !== 'success') {
      const message = `The action did not succeed (status ${result?.status ?? response.status}).`;
      throw new Error(message, { cause: result ?? response });
    }
    // Not `applyAction`, which would take the focus from a user who is typing on.
    if (onSuccess) setTimeout(() => onSuccess(result.data));
    return undefined;
  };
}

/** What SvelteKit's `beforeNavigate` tells. */
export interface KitNavigation {
  readonly to: { readonly url: URL } | null;
  readonly willUnload: boolean;
  /** How far Back or Forward goes. */
  readonly delta?: number | undefined;
  readonly cancel: () => void;
}

/**
 * A callback for SvelteKit's `beforeNavigate` that asks the guards of `view`. SvelteKit cannot wait
 * for an answer, so the navigation is cancelled, and made again after a yes.
 *
 * @param goto - From `$app/navigation`.
 *
 * @example
 * ```ts
 * beforeNavigate(askGuards(view, goto));
 * ```
 */
export function askGuards(
  view: View,
  goto: (url: URL) => unknown,
): (navigation: KitNavigation) => void {
  /** The address that the guards have agreed to. */
  let agreed: string | undefined;
  /** Attempts that are made while a question is open share its answer, and the last one goes. */
  let latest: KitNavigation | undefined;

  async function ask(navigation: KitNavigation, url: URL): Promise<void> {
    const { delta } = navigation;
    latest = navigation;
    // SvelteKit cancels Back by going forward again, which has to end first.
    if (delta) await new Promise((undone) => addEventListener('popstate', undone, { once: true }));
    if (!(await view.canDismiss()) || latest !== navigation) return;
    agreed = url.href;
    if (delta) history.go(delta);
    else await goto(url);
  }

  return (navigation) => {
    const { to, willUnload } = navigation;
    const passes = to?.url.href === agreed;
    agreed = undefined;
    // Before the page unloads, only the browser may ask, which `guardUnsaved` has it do.
    if (passes || !to || willUnload || !view.guarded) return;
    navigation.cancel();
    void ask(navigation, to.url);
  };
}
