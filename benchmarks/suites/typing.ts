import { strictEqual } from 'node:assert';
import { timePasses, type Effort, type Figure, type Pass } from '../measure.ts';
import { expectedError, KEYSTROKES, type Subject, type Workload } from '../workload.ts';

export type Typist = Pick<Subject, 'type' | 'error' | 'dispose'> & { readonly name: string };

/** Asserts that the typist's verdict is right after every keystroke, and returns a pass to time. */
async function verified({ name, type, error }: Typist, workload: Workload): Promise<Pass> {
  let asynchronous = false;
  for (const text of [...KEYSTROKES, ...KEYSTROKES]) {
    const result = type(text);
    if (result instanceof Promise) {
      asynchronous = true;
      await result;
    }
    strictEqual(error(), expectedError(text, workload), `${name} misjudges "${text}"`);
  }
  return asynchronous
    ? async () => {
        for (const text of KEYSTROKES) {
          await type(text);
          error();
        }
      }
    : () => {
        for (const text of KEYSTROKES) {
          type(text);
          error();
        }
      };
}

/** The microseconds that a keystroke takes each typist, until its error has been read. */
export async function timeTyping(
  typists: readonly Typist[],
  workload: Workload,
  effort: Effort,
): Promise<Figure[]> {
  const passes = [];
  for (const typist of typists) passes.push(await verified(typist, workload));
  const figures = await timePasses(passes, KEYSTROKES.length, effort);
  for (const typist of typists) typist.dispose?.();
  return figures;
}
