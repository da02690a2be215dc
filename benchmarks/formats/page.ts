import { works } from './masks.ts';

/** What the page offers to the suite that drives it. */
export interface FormatsPage {
  readonly works: readonly string[];
  readonly names: readonly string[];
  /** Types a work's keys `repeats` times. Gives the microseconds for a keystroke. */
  readonly type: (work: string, name: string, repeats: number) => Promise<number>;
}

const BARE = 'An input with no mask';

/** The events of one key, and what the browser does between them. */
function edit(input: HTMLInputElement, key: string, inputType: string, data: string): void {
  const init = { bubbles: true, cancelable: true };
  input.dispatchEvent(new KeyboardEvent('keydown', { ...init, key }));
  const details = { ...init, inputType, data: data || null };
  if (!input.dispatchEvent(new InputEvent('beforeinput', details))) return;
  input.setRangeText(data, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
  input.dispatchEvent(new InputEvent('input', details));
}

const subjects = new Map<string, { input: HTMLInputElement; read: () => unknown }>();
for (const [work, { masks }] of Object.entries(works)) {
  for (const name of [...Object.keys(masks), BARE]) {
    const input = document.body.appendChild(document.createElement('input'));
    subjects.set(`${work} ${name}`, { input, read: masks[name]?.(input) ?? (() => input.value) });
  }
}

async function type(work: string, name: string, repeats: number): Promise<number> {
  const subject = subjects.get(`${work} ${name}`);
  if (!subject || !works[work]) throw new Error(`There is no ${name} for ${work}.`);
  const { input, read } = subject;
  const { keys, text, value } = works[work];
  input.focus();
  // Lets the timers that the last contender left behind run first.
  await new Promise((resolve) => setTimeout(resolve, 20));

  const start = performance.now();
  for (let left = repeats; left > 0; left--) {
    input.select();
    edit(input, 'Backspace', 'deleteContentBackward', '');
    let held: unknown;
    for (const key of keys) {
      edit(input, key, 'insertText', key);
      held = read();
    }
    if (name !== BARE && (input.value !== text || held !== value)) {
      throw new Error(`${name} shows "${input.value}" and holds ${String(held)}.`);
    }
  }
  return ((performance.now() - start) * 1000) / repeats / (keys.length + 1);
}

const names = [...Object.keys(Object.values(works)[0]?.masks ?? {}), BARE];
Object.assign(globalThis, {
  formats: { works: Object.keys(works), names, type } satisfies FormatsPage,
});
