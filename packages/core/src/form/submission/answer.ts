import { isBlank, own } from '../../store/same.ts';
import type { FormErrors } from '../errors/node-errors.ts';
import { isErrors } from './sent-values.ts';

/** By shape, since it may come from another realm or from a polyfill. */
function isResponse(answer: unknown): answer is Response {
  const { ok, json } = Object(answer) as Partial<Response>;
  return typeof ok === 'boolean' && typeof json === 'function';
}

/** Whether an action has sent the browser on, which frameworks signal by throwing. */
export function isRedirect(signal: unknown): boolean {
  const { status, type, digest, location } = Object(signal) as Record<string, unknown>;
  if (typeof digest === 'string') return digest.startsWith('NEXT_REDIRECT');
  const leadsOn = isResponse(signal) || typeof location === 'string';
  return leadsOn && (/^30[12378]$/.test(String(status)) || type === 'opaqueredirect');
}

/**
 * The errors with which the server has refused, if `answer` has any. It rejects for a response that
 * is neither a success nor such a refusal.
 */
export function refusalIn(answer: unknown): unknown {
  if (isResponse(answer)) return answer.ok || isRedirect(answer) ? undefined : readRefusal(answer);
  const errors = own(answer, 'errors');
  return isBlank(errors) ? undefined : errors;
}

async function readRefusal(response: Response): Promise<FormErrors> {
  try {
    // A copy, so that the body of `submitError.cause` can still be read.
    const errors = own(await response.clone().json(), 'errors');
    if (isErrors(errors) && !isBlank(errors)) return errors;
  } catch {
    // The body is no JSON, or has been read already.
  }
  throw new Error(`The server answered with status ${response.status}.`, { cause: response });
}
