import { createStack, type View } from '@keelform/core';
import { bindHistory, observeView } from '@keelform/dom';
import { byId, devtools, log } from '../../shell/client/index.ts';
import { chartByDepth } from './chart.ts';
import { swipeToPop } from './swipe.ts';

interface Screen {
  readonly template: 'list' | 'detail' | 'sheet';
  readonly title: string;
  readonly onSave?: (note: string) => void;
}

const say = (text: string) => log(byId('log'), text);
const find = <T extends HTMLElement>(root: Element, selector: string) =>
  root.querySelector(selector) as T;

const stack = createStack<Screen>({
  inspect: chartByDepth(),
  setup({ screen, view }) {
    const { content } = byId<HTMLTemplateElement>(screen.template);
    const root = document.importNode(content.firstElementChild as HTMLElement, true);
    byId('screens').append(root);

    view.onAppear(() => say(`${screen.title}: appear`));
    view.onDisappear(() => say(`${screen.title}: disappear`));
    view.onDismiss((reason) => {
      say(`${screen.title}: dismiss (${reason})`);
      if (root instanceof HTMLDialogElement) root.close();
      root.remove();
    });

    let seconds = 0;
    view.whileVisible(() => {
      const clock = find(root, '[data-seconds]');
      const timer = setInterval(() => (clock.textContent = `${++seconds}`), 1000);
      return () => clearInterval(timer);
    });

    root.querySelector('[data-back]')?.addEventListener('click', () => void stack.pop());
    ({ list, detail, sheet })[screen.template](root, view, screen);
    observeView(root, view);
  },
});
devtools(stack);

function list(root: HTMLElement): void {
  for (const button of root.querySelectorAll<HTMLElement>('[data-chart]')) {
    button.onclick = () => stack.push({ template: 'detail', title: button.textContent });
  }
}

function detail(root: HTMLElement, view: View, { title }: Screen): void {
  find(root, 'h2').textContent = title;
  swipeToPop(stack, root, find(root, '.edge'));
  const onSave = (note: string) =>
    Object.assign(find(root, '[data-note]'), { textContent: note, hidden: !note });
  find(root, '[data-add]').onclick = () =>
    stack.present({ template: 'sheet', title: 'Note', onSave });

  download(find(root, 'progress'), view.signal).then(
    () => say(`${title}: download done`),
    () => say(`${title}: download ${view.signal.aborted ? 'cancelled' : 'failed'}`),
  );
}

async function download(progress: HTMLProgressElement, signal: AbortSignal): Promise<void> {
  const { body } = await fetch('download', { signal });
  await body?.pipeTo(
    new WritableStream({ write: (bytes) => void (progress.value += bytes.length) }),
  );
}

function sheet(root: HTMLElement, view: View, { onSave }: Screen): void {
  const text = find<HTMLTextAreaElement>(root, 'textarea');
  function showQuestion(shown: boolean): void {
    find(root, '[role="alert"]').hidden = !shown;
    find(root, '[data-actions]').hidden = shown;
    (shown ? find(root, '[data-keep]') : text).focus();
  }

  // Cancel, Escape and the browser's Back all come here.
  view.guard(async () => {
    if (!text.value) return true;
    showQuestion(true);
    const discard = await new Promise<boolean>((resolve) => {
      find(root, '[data-keep]').onclick = () => resolve(false);
      find(root, '[data-discard]').onclick = () => resolve(true);
    });
    showQuestion(false);
    return discard;
  });

  find(root, '[data-save]').onclick = () => {
    onSave?.(text.value);
    view.dismiss('saved');
  };
  (root as HTMLDialogElement).showModal();
}

stack.push({ template: 'list', title: 'Charts' });

// Only the top screen takes input, and the focus follows it.
stack.subscribe(() => {
  const screens = [...byId('screens').querySelectorAll<HTMLElement>('.screen')];
  const top = screens.at(-1);
  for (const screen of screens) screen.inert = screen !== top;
  if (top && !top.contains(document.activeElement)) find(top, 'h2').focus();
});

bindHistory(stack, {
  url: ({ template, title }) => (template === 'list' ? './' : `?screen=${title.toLowerCase()}`),
});
