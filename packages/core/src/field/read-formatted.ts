import { UNCHECKED } from '../schema/standard.ts';
import { report, type ErrorHandler } from '../store/report.ts';
import type { AnyFormat } from '../text/format.ts';
import type { Message } from '../text/message.ts';

/** The value that a field of `type` holds for a text, in the browser and on the server alike. */
export function readFormatted(
  format: AnyFormat,
  text: string,
  type: string,
  onError: ErrorHandler,
): { readonly value: unknown; readonly error?: Message | undefined } {
  if (!text.trim()) return { value: /text|unknown/.test(type) ? '' : undefined };
  try {
    const { value, error } = format.read(text, type);
    if (!error || value) return { value, error };
    // Stored bare, a German's mistyped 1234.56 would come back from a draft as a decimal string.
    return { value: format.write(text as never, type) === text ? text : `${text} `, error };
  } catch (thrown) {
    report(thrown, onError);
    return { value: text, error: UNCHECKED };
  }
}
