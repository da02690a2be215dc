import type { StandardSchemaV1 } from '@standard-schema/spec';
import { messagesOf } from '../schema/issues.ts';
import { guarded } from '../schema/standard.ts';
import { validateOnce } from '../schema/zod4/once.ts';
import { NONE } from '../store/same.ts';
import type { FieldContext } from './host.ts';

/** What a field's own schema has said. Its last errors stay while a newer answer is awaited. */
export class SchemaRecord {
  errors: readonly string[] = NONE;
  answer: Promise<unknown> | undefined;

  constructor(private readonly schema: StandardSchemaV1) {}

  run(value: unknown, answeredLate: () => void, { onError, translate }: FieldContext): void {
    const result = guarded(() => validateOnce(this.schema, value), onError, translate);
    this.answer = undefined;
    if (result instanceof Promise) {
      this.answer = result;
      void result.then(({ issues }) => {
        if (this.answer !== result) return;
        this.answer = undefined;
        this.errors = messagesOf(issues);
        answeredLate();
      });
    } else this.errors = messagesOf(result.issues);
  }

  /** Ignores the answer that is awaited, which stays owed. */
  abandon(): void {
    this.answer &&= Promise.resolve();
  }
}
