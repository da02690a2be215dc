import { strictEqual } from 'node:assert';
import { timePasses, type Effort, type Figure, type Pass } from '../measure.ts';
import { expectedError, KEYSTROKES, type Subject, type Workload } from '../workload.ts';

export type Typist = Pick<Subject, 'type' | 'error' | 'dispose'> & { readonly name: string };

/** What is typed, as the text after each keystroke, and the error that each text must get. */
export interface Script {
  readonly texts: readonly string[];
  readonly errorOf: (text: string) => string | undefined;
}

export const passwordScript = (workload: Workload = { size: 1 }): Script => ({
  texts: KEYSTROKES,
  errorOf: (text) => expectedError(text, workload),
});

/** Asserts that the typist's verdict is right after every keystroke, and returns a pass to time. */
export async function typingPass(
  { name, type, error }: Typist,
  { texts, errorOf }: Script,
): Promise<Pass> {
  let asynchronous = false;
  for (const text of [...texts, ...texts]) {
    const result = type(text);
    if (result instanceof Promise) {
      asynchronous = true;
      await result;
    }
    strictEqual(error(), errorOf(text), `${name} misjudges "${text}"`);
  }
  return asynchronous
    ? async () => {
        for (const text of texts) {
          await type(text);
          error();
        }
      }
    : () => {
        for (const text of texts) {
          type(text);
          error();
        }
      };
}

/** The microseconds that a keystroke takes each typist, until its error has been read. */
export async function timeTyping(
  typists: readonly Typist[],
  script: Script,
  effort: Effort,
): Promise<Figure[]> {
  const passes = [];
  for (const typist of typists) passes.push(await typingPass(typist, script));
  const figures = await timePasses(passes, script.texts.length, effort);
  for (const typist of typists) typist.dispose?.();
  return figures;
}
