import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectThat } from '../store/options.ts';
import { report, type ErrorHandler } from '../store/report.ts';
import { plainMessage, translateMessage, type Translate } from '../text/message.ts';
import type { Verdict } from './validator.ts';

/** The error of a value whose schema or check threw. */
export const UNCHECKED = /* @__PURE__ */ plainMessage(
  'unchecked',
  'This could not be checked. Try again.',
);

export function expectSchema(schema: unknown): void {
  const standard = (schema as Partial<StandardSchemaV1> | undefined)?.['~standard'];
  expectThat(!!standard, 'schema', "a Standard Schema, such as Valibot's", schema);
}

/**
 * Runs a validator. If it throws or rejects, that is reported and the value does not pass. A late
 * answer is always a global `Promise`, which that of an async function is not under zone.js.
 */
export function guarded<T>(
  validate: (argument: T) => Verdict | PromiseLike<Verdict>,
  onError: ErrorHandler,
  translate: Translate | undefined,
  argument?: T,
): Verdict | Promise<Verdict> {
  try {
    const result = validate(argument as T);
    return 'then' in result ? later(result, onError, translate) : result;
  } catch (error) {
    return failed(error, onError, translate);
  }
}

/** Apart from `guarded`, so that an answer that comes at once does not pay for the closure. */
function later(
  answer: PromiseLike<Verdict>,
  onError: ErrorHandler,
  translate?: Translate,
): Promise<Verdict> {
  return Promise.resolve(answer).catch((error: unknown) => failed(error, onError, translate));
}

function failed(error: unknown, onError: ErrorHandler, translate?: Translate): Verdict {
  report(error, onError);
  return { issues: [{ message: translateMessage(UNCHECKED, translate, onError) }] };
}
