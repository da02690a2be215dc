import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectThat } from '../store/options.ts';
import { report, type ErrorHandler } from '../store/report.ts';
import { NONE } from '../store/same.ts';
import { UNCHECKED } from './check.ts';

export type SchemaResult = StandardSchemaV1.Result<unknown>;

export function expectSchema(schema: unknown): void {
  const standard = (schema as Partial<StandardSchemaV1> | undefined)?.['~standard'];
  expectThat(!!standard, 'schema', "a Standard Schema, such as Valibot's", schema);
}

/** Runs a validator. If it throws or rejects, that is reported and the value does not pass. */
export function guarded<Result extends Pick<SchemaResult, 'issues'>>(
  validate: () => Result | Promise<Result>,
  onError: ErrorHandler,
): Result | Promise<Result> {
  try {
    const result = validate();
    return result instanceof Promise
      ? result.catch((error: unknown) => failed(error, onError) as Result)
      : result;
  } catch (error) {
    return failed(error, onError) as Result;
  }
}

function failed(error: unknown, onError: ErrorHandler): SchemaResult {
  report(error, onError);
  return { issues: [{ message: UNCHECKED }] };
}

export function messagesOf({ issues }: SchemaResult): readonly string[] {
  if (!issues) return NONE;
  // Not `map`: ArkType's issues are a subclass of Array.
  const messages = [];
  for (const { message } of issues) messages.push(message);
  return messages;
}

/** What a field's own schema has said. Its last errors stay while a newer answer is awaited. */
export class SchemaRecord {
  errors: readonly string[] = NONE;
  answer: Promise<unknown> | undefined;

  constructor(private readonly schema: StandardSchemaV1) {}

  run(value: unknown, answeredLate: () => void, onError: ErrorHandler): void {
    const result = guarded(() => this.schema['~standard'].validate(value), onError);
    this.answer = undefined;
    if (result instanceof Promise) {
      this.answer = result;
      void result.then((answer) => {
        if (this.answer !== result) return;
        this.answer = undefined;
        this.errors = messagesOf(answer);
        answeredLate();
      });
    } else this.errors = messagesOf(result);
  }

  /** Ignores the answer that is awaited, which stays owed. */
  abandon(): void {
    this.answer &&= Promise.resolve();
  }
}
