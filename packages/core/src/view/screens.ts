import { attempt } from '../store/report.ts';
import { createHandle } from './handle.ts';
import { ViewNode } from './node.ts';
import type { StackEntry, StackOptions } from './stack-types.ts';
import type { DismissReason } from './types.ts';
import type { View } from './view.ts';

/** A stack entry with its place in the tree of views. */
export interface Screen<T> {
  readonly entry: StackEntry<T>;
  readonly node: ViewNode;
  /** The screen that this one cannot outlive: a modal's presenter, or the modal it was pushed in. */
  readonly owner: Screen<T> | undefined;
}

interface ScreensHost {
  /** The view that holds all the screens. */
  readonly root: ViewNode;
  readonly isPopping: () => boolean;
  /** Called as soon as the list has changed. */
  readonly onChange: () => void;
  /** Called between the screens that leave and those that arrive. */
  readonly announce: () => void;
}

/** A stack's list of screens. It changes at once; their views follow when the tree is free. */
export class Screens<T> {
  list: readonly Screen<T>[] = [];
  /** Reaches a view as its parent's visibility, which leaves `visible` to the host that draws it. */
  private readonly uncovered = new Set<Screen<T>>();
  private lastKey = 0;
  private settlingsLeft = 0;

  constructor(
    private readonly host: ScreensHost,
    private readonly options: StackOptions<T>,
  ) {}

  /** Puts a screen on top, or in the place of `old`. */
  add(parts: Pick<StackEntry<T>, 'screen' | 'modal' | 'covers'>, old?: Screen<T>): View {
    const { root } = this.host;
    const { inspect, setup, parent } = this.options;
    const owner = old ? old.owner : this.list.findLast(({ entry }) => parts.modal || entry.modal);
    const node = new ViewNode({ inspect }, owner?.node ?? root, () => this.uncovered.has(screen));
    const view = createHandle(node, owner?.entry.view ?? parent);
    const screen: Screen<T> = { entry: { key: ++this.lastKey, ...parts, view }, node, owner };
    if (node.hasGone()) return view;

    view.onDismiss(() => {
      this.uncovered.delete(screen);
      if (this.list.includes(screen)) this.change(this.list.filter((other) => other !== screen));
    });
    const list = old ? this.list.map((it) => (it === old ? screen : it)) : [...this.list, screen];
    this.change(list, 'replaced', () => {
      node.report({ visible: true, inNavigation: !parts.modal, inPresentation: parts.modal });
      attempt(() => setup?.(screen.entry), root.onError);
    });
    return view;
  }

  /** Makes `next` the list, less the screens whose owner is not in it. */
  change(next: readonly Screen<T>[], reason?: DismissReason, prepare?: () => void): void {
    const kept = new Set<Screen<T>>();
    for (const screen of next) if (!screen.owner || kept.has(screen.owner)) kept.add(screen);
    const gone = this.list.filter((screen) => !kept.has(screen)).reverse();
    this.list = [...kept];
    this.host.onChange();
    this.settle(() => {
      for (const { node, entry } of gone) {
        node.dismiss(reason ?? (entry.modal ? 'closed' : 'popped'));
      }
      prepare?.();
    });
  }

  /** Brings the views in line with the list. */
  settle(first?: () => void): void {
    this.settlingsLeft++;
    this.host.root.schedule(() => {
      first?.();
      this.cover();
      this.host.announce();
      // Last of all, so that a screen which a handler covers again does not appear in between.
      this.host.root.schedule(() => {
        if (--this.settlingsLeft === 0) this.uncover();
      });
    });
  }

  cover(): void {
    const shown = this.shown();
    for (const screen of this.list.toReversed()) {
      if (!shown.includes(screen) && this.uncovered.delete(screen)) screen.node.report();
    }
  }

  private uncover(): void {
    for (const screen of this.shown()) {
      if (this.uncovered.has(screen)) continue;
      this.uncovered.add(screen);
      screen.node.report();
    }
  }

  private shown(): readonly Screen<T>[] {
    if (!this.host.root.isShown()) return [];
    const top = this.list.length - (this.host.isPopping() ? 2 : 1);
    const cover = this.list.findLastIndex(({ entry }, index) => index <= top && entry.covers);
    return this.list.slice(Math.max(cover, 0));
  }
}
