import { commands, server } from 'vitest/browser';
import { onPage, type Target } from './point.ts';

declare module 'vitest/browser' {
  interface BrowserCommands {
    typeText(text: string): Promise<void>;
    pressKeys(keys: string[]): Promise<void>;
    clickAt(x: number, y: number): Promise<void>;
  }
}

export const engine = server.browser as 'chromium' | 'firefox' | 'webkit';

const mod = server.platform === 'darwin' ? 'Meta' : 'Control';

/** Presses a key that the page under test never sees, and says whether it reached this frame. */
async function pressUnseen(onKey?: () => void): Promise<boolean> {
  let arrived = false;
  const intercept = (event: Event): void => {
    event.stopImmediatePropagation();
    event.preventDefault();
    arrived = true;
    onKey?.();
  };
  const listening = new AbortController();
  for (const name of ['keydown', 'keyup']) {
    window.addEventListener(name, intercept, { capture: true, signal: listening.signal });
  }
  await commands.pressKeys(['F2']).finally(() => listening.abort());
  return arrived;
}

/** WebKit hears late that a frame has the focus, and until then sends keys to the one before. */
let keysArrive = engine !== 'webkit';

/** Keys go to the frame that has the focus, which is not the test's until something in it has. */
async function focusFrame(): Promise<void> {
  if (window.parent.document.activeElement !== window.frameElement) window.focus();
  for (let tries = 0; !keysArrive; tries++) {
    if (tries === 100) throw new Error('No key reaches the test: it has lost the focus.');
    keysArrive = await pressUnseen();
  }
  // A key can outrun the next frame, and WebKit's controls ignore it until they are laid out.
  document.documentElement.getBoundingClientRect();
}

/** Types into the focused element, a key for each code point. */
export async function type(text: string): Promise<void> {
  await focusFrame();
  await commands.typeText(text);
}

/** Presses each key or chord in turn: `press('Home', 'Shift+ArrowRight', 'Mod+c')`. */
export async function press(...chords: string[]): Promise<void> {
  await focusFrame();
  for (const chord of chords) {
    await commands.pressKeys(chord.split(/\+(?=.)/).map((key) => (key === 'Mod' ? mod : key)));
  }
}

export async function click(target: Target): Promise<void> {
  if (target instanceof Element) target.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { x, y } = onPage(target);
  await commands.clickAt(Math.round(x), Math.round(y));
}

/** Puts text on the clipboard without moving the focus or the selection. */
export async function setClipboard(text: string): Promise<void> {
  await focusFrame();
  // Writing needs a user's gesture.
  let written: Promise<void> | undefined;
  await pressUnseen(() => void (written ??= navigator.clipboard.writeText(text)));
  if (!written) throw new Error('Cannot write to the clipboard: the test has lost the focus.');
  await written;
}

export const selectAll = (): Promise<void> => press('Mod+a');
export const copy = (): Promise<void> => press('Mod+c');
export const cut = (): Promise<void> => press('Mod+x');

/** Pastes `text`, or what the clipboard already holds. */
export async function paste(text?: string): Promise<void> {
  if (text !== undefined) await setClipboard(text);
  await press('Mod+v');
}

/** WebKitGTK leaves the history keys to the application around it, which runs these commands. */
async function history(command: 'undo' | 'redo', chord: string): Promise<void> {
  if (engine === 'webkit') document.execCommand(command);
  else await press(chord);
}

export const undo = (): Promise<void> => history('undo', 'Mod+z');
export const redo = (): Promise<void> => history('redo', 'Mod+Shift+z');
