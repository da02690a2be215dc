import type { SubmitContext, View } from '@keelform/core';
import { useCallback, useEffect } from 'react';

/** What React Router's `useBlocker` gives. */
export interface RouterBlocker {
  readonly state: string;
  readonly proceed?: (() => void) | undefined;
  readonly reset?: (() => void) | undefined;
}

/**
 * Has React Router ask the guards of `view`, and of the views in it, before it navigates. A router
 * has one blocker, so with several forms on a page, call it once with the view around them.
 *
 * @param useBlocker - React Router's hook.
 *
 * @example
 * ```tsx
 * useBlockerGuard(view, useBlocker);
 * ```
 */
export function useBlockerGuard(
  view: View,
  useBlocker: (shouldBlock: () => boolean) => RouterBlocker,
): void {
  const blocker = useBlocker(useCallback(() => view.guarded, [view]));
  useEffect(() => {
    if (blocker.state !== 'blocked') return undefined;
    let current = true;
    void view.canDismiss().then((allowed) => {
      if (current) (allowed ? blocker.proceed : blocker.reset)?.();
    });
    return () => void (current = false);
  }, [blocker, view]);
}

/** The part of React Router's fetcher that {@link submitToRoute} uses. */
export interface RouteFetcher {
  readonly submit: (
    data: FormData,
    options: { method: 'post'; encType: 'multipart/form-data'; action?: string },
  ) => Promise<void>;
}

interface Waiter {
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: unknown) => void;
}

/** The entry by which a post finds the submission that waits for it. `parseForm` ignores it. */
const SUBMISSION = 'keelform:submission';
const waiting = /* @__PURE__ */ new Map<unknown, Waiter>();
let submissions = 0;

/**
 * An `onSubmit` that posts the form to a route's `action`, and ends with the action's answer. The
 * route must export {@link relayAction} as its `clientAction`.
 *
 * @param action - The route to post to, if it is not the component's own.
 *
 * @example
 * ```tsx
 * const form = useForm({ schema, onSubmit: submitToRoute(useFetcher()) });
 * ```
 */
export function submitToRoute(
  fetcher: RouteFetcher,
  action?: string,
): (output: unknown, context: SubmitContext) => Promise<unknown> {
  return (_, { formData }) => {
    const id = String(++submissions);
    formData.set(SUBMISSION, id);
    return new Promise((resolve, reject) => {
      waiting.set(id, { resolve, reject });
      const unanswered = 'The action gave no answer. Export relayAction as its clientAction.';
      fetcher
        .submit(formData, {
          method: 'post',
          encType: 'multipart/form-data',
          ...(action && { action }),
        })
        .then(() => reject(new Error(unanswered)), reject);
    }).finally(() => waiting.delete(id));
  };
}

const isRedirect = (thrown: unknown): boolean =>
  thrown instanceof Response && thrown.status >= 300 && thrown.status < 400;

/**
 * The `clientAction` of a route that {@link submitToRoute} posts to. The form hears the answer
 * before the router follows a redirect, and a failure goes to the form, not to the error boundary
 * that would replace it. Other posts to the route pass through.
 *
 * @example
 * ```ts
 * export const clientAction = relayAction;
 * ```
 */
export async function relayAction<Answer>({
  request,
  serverAction,
}: {
  readonly request: Request;
  readonly serverAction: () => Promise<Answer>;
}): Promise<Answer> {
  const mayBeOurs = waiting.size && request.headers.get('content-type')?.startsWith('multipart/');
  const waiter = mayBeOurs && waiting.get((await request.clone().formData()).get(SUBMISSION));
  if (!waiter) return serverAction();
  try {
    const answer = await serverAction();
    waiter.resolve(answer);
    return answer;
  } catch (error) {
    // A form takes a thrown redirect for a success.
    waiter.reject(error);
    // With this status the router runs no loader, which would fail too while the network is down.
    if (!isRedirect(error)) return new Response(null, { status: 500 }) as Answer;
    await new Promise((resolve) => setTimeout(resolve));
    throw error;
  }
}
