import { isList } from '../store/same.ts';
import { isThenable } from './later.ts';
import { blank, type Shape } from './shape.ts';

type Preprocess = (input: unknown, context: never) => unknown;

/**
 * The shape of `inner` behind a function that gets the input first. That function is given what the
 * control posts. Many only mend a blank and hand any other text on, which then still has to be read
 * as a number, say. Only the function can tell which kind it is, so it is tried with each text.
 */
export function preprocessed(inner: Shape, preprocess: Preprocess | undefined): Shape {
  const { type, coerces } = inner;
  const rowType = type === 'list' ? inner.child('0')?.type : undefined;
  if (/text|file|unknown/.test(type) || rowType === 'file') return inner;

  const attempt = (input: unknown, failure = input): unknown => {
    // Its issues, and what it throws, come out when the schema is run.
    const context = { issues: [], path: [], addIssue: () => undefined };
    try {
      const result = preprocess?.(input, context as never);
      if (isThenable(result)) result.then(undefined, () => undefined);
      return result;
    } catch {
      return failure;
    }
  };
  const readsText = (text: string): boolean => {
    const result = attempt(text);
    return typeof result !== 'string' || (!!coerces && result !== text);
  };
  // An object has controls of its own, though it may be posted as one text, such as JSON.
  if (/object/.test(type) || /object|list/.test(rowType ?? '')) return { ...inner, readsText };

  const empty = (): unknown => {
    // A box that is not ticked posts nothing.
    if (type === 'boolean') return attempt(undefined) === undefined ? blank(inner) : undefined;
    const noRows = type === 'list' && attempt([], '');
    if (isList(noRows) && !noRows.length) return [];
    return readsText('') ? '' : blank(inner);
  };
  return { ...inner, optional: false, nullable: false, readsText, blank: empty };
}
