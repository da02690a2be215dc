import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { KEYSTROKES, passwordError } from '../workload.ts';
import { apps } from './apps.tsx';

/** What the page offers to the suite that drives it. */
export interface BenchPage {
  readonly names: readonly string[];
  /** Types the password into an app `repeats` times. Gives the microseconds for a keystroke. */
  readonly type: (name: string, repeats: number) => Promise<number>;
}

// React notes each value that is set through the element, and would then see no change.
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set;
const channel = new MessageChannel();

/** Waits for the microtasks, and for any task that React's scheduler has posted. */
function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(undefined);
  });
}

const containers = new Map<string, HTMLElement>();
for (const [name, App] of Object.entries(apps)) {
  // Hidden, so that layout and paint, which are the same for all, stay out of the time.
  const container = Object.assign(document.createElement('div'), { hidden: true });
  document.body.append(container);
  flushSync(() => createRoot(container).render(<App />));
  containers.set(name, container);
}

async function type(name: string, repeats: number): Promise<number> {
  const input = containers.get(name)?.querySelector('input');
  const output = containers.get(name)?.querySelector('output');
  if (!input || !output) throw new Error(`${name} rendered no field.`);
  const expected = KEYSTROKES.map((text) => passwordError(text) ?? '');

  const start = performance.now();
  for (let left = repeats; left > 0; left--) {
    for (const [index, text] of KEYSTROKES.entries()) {
      setValue?.call(input, text);
      input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
      let tasks = 0;
      do {
        if (tasks++ > 100) throw new Error(`${name} misjudges "${text}".`);
        await nextTask();
      } while (output.textContent !== expected[index]);
    }
  }
  return ((performance.now() - start) * 1000) / repeats / KEYSTROKES.length;
}

Object.assign(globalThis, { bench: { names: Object.keys(apps), type } satisfies BenchPage });
