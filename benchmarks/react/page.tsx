import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import { KEYSTROKES, passwordError } from '../workload.ts';
import { apps, initial, type App } from './apps.tsx';

/** What the page offers to the suite that drives it. */
export interface BenchPage {
  readonly names: readonly string[];
  /** Types the password into an app `repeats` times. Gives the microseconds for a keystroke. */
  readonly type: (name: string, repeats: number) => Promise<number>;
  /** Mounts another copy of an app, and removes it. Gives the microseconds for the mounting. */
  readonly mount: (name: string) => Promise<number>;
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

function render(name: string): { container: HTMLElement; root: Root } {
  const App = apps[name] as App;
  // Hidden, so that layout and paint, which are the same for all, stay out of the time.
  const container = Object.assign(document.createElement('div'), { hidden: true });
  document.body.append(container);
  const root = createRoot(container);
  flushSync(() => root.render(<App />));
  return { container, root };
}

async function mount(name: string): Promise<number> {
  const start = performance.now();
  const { container, root } = render(name);
  // The effects, and the renders that they ask for, are part of mounting.
  for (let tasks = 0; tasks < 3; tasks++) await nextTask();
  const time = performance.now() - start;
  const values = Array.from(container.querySelectorAll('input'), ({ value }) => value);
  if (values.join() !== Object.values(initial).join()) throw new Error(`${name} mounts wrongly.`);
  root.unmount();
  container.remove();
  return time * 1000;
}

const containers = new Map<string, HTMLElement>();

async function type(name: string, repeats: number): Promise<number> {
  if (!containers.has(name)) containers.set(name, render(name).container);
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

Object.assign(globalThis, { bench: { names: Object.keys(apps), type, mount } satisfies BenchPage });
