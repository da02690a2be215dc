import { createView, type View } from './view.ts';

/** Writes each change of `view` to `log`, as in `list appear`. */
export function logged(log: string[], name: string, view: View = createView()): View {
  view.onAppear(() => log.push(`${name} appear`));
  view.onDisappear(() => log.push(`${name} disappear`));
  view.onDismiss(() => log.push(`${name} dismiss`));
  return view;
}

export const phaseOf = (view: View): string => view.getSnapshot().phase;

/** Lets every pending promise settle. */
export const settled = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

interface Prompt {
  /** The signal of each question so far. */
  readonly asked: AbortSignal[];
  answer(yes: boolean): Promise<void>;
}

/** Guards `view` with a question that stays open until the test answers it. */
export function prompt(view: View): Prompt {
  const asked: AbortSignal[] = [];
  let reply: ((yes: boolean) => void) | undefined;
  view.guard(({ signal }) => {
    asked.push(signal);
    return new Promise((resolve) => (reply = resolve));
  });
  return {
    asked,
    answer(yes) {
      reply?.(yes);
      return settled();
    },
  };
}
