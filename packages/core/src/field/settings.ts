import { expectSchema } from '../schema/standard.ts';
import { expectCallback, expectChoice, expectThat } from '../store/options.ts';
import { report, type ErrorHandler } from '../store/report.ts';
import { differs, own } from '../store/same.ts';
import { expectCheck } from './check.ts';
import type { FieldSettings } from './field.ts';

export function expectFieldSettings(settings: FieldSettings<never>, name = 'The options'): void {
  expectThat(typeof settings === 'object', name, 'an object', settings);
  const { schema, check, showErrors, format } = settings;
  if (schema !== undefined) expectSchema(schema);
  expectCheck(check);
  if (format !== undefined) {
    expectThat(
      ['~field', 'read', 'write'].every((key) => own(format, key)),
      'format',
      'from defineFormat({ read, write })',
      format,
    );
    const clash = ['maxLength', 'rules', 'transform'].find((key) => own(settings, key));
    if (clash) throw new TypeError(`A field with a format takes no ${clash}.`);
  }
  expectCallback(own(settings, 'equals'), 'equals');
  expectCallback(own(settings, 'translate'), 'translate');
  expectChoice(showErrors, 'showErrors', ['blur', 'input', 'submit']);
}

/** Whether two values of a field differ, by its `equals` if it has one. */
export function differsBy(
  settings: Pick<FieldSettings<unknown>, 'equals'>,
  a: unknown,
  b: unknown,
  onError: ErrorHandler,
): boolean {
  // "No" is an answer, where for a box it is the same as none.
  if (own(settings, 'unanswered')) return a !== b;
  if (!settings.equals || a === b || a == null || b == null) return differs(a, b);
  try {
    return !settings.equals(a, b);
  } catch (error) {
    report(error, onError);
    return true;
  }
}
