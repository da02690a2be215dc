import { expectThat } from '../store/options.ts';
import { report, type ErrorHandler } from '../store/report.ts';

export type Transform = (text: string) => string;

/** The user's transform, made safe for one edit: if it fails, the text stays as it was typed. */
export function safeTransform(transform: Transform, onError: ErrorHandler): Transform {
  let failed = false;
  return (text) => {
    try {
      const result: unknown = failed ? text : transform(text);
      expectThat(typeof result === 'string', 'The result of transform', 'a string', result);
      return result;
    } catch (error) {
      failed = true;
      report(error, onError);
      return text;
    }
  };
}
