import type { Cleanup, DismissReason, View } from '@keelform/core';
import { guardClosing } from './close-guard.ts';
import { interceptEscape } from './escape.ts';
import { boxOf, chainOf, isDialog, isDrawn, isElement, stateOf } from './placement.ts';
import { createProbe, type Probe } from './probe.ts';

/** One call of `observeView`. */
interface Watch {
  readonly element: Element;
  readonly view: View;
  readonly keepAlive: boolean;
  chain: readonly Node[];
  box: Element | undefined;
  wasConnected: boolean;
  reported: boolean | undefined;
  /** The dialogs and popovers around it that have closed since it was last looked at. */
  closed: Node[];
}

/** A node that is, or contains, watched elements. */
interface Link {
  readonly watches: Set<Watch>;
  state: string | undefined;
  /** Only a dialog has this. */
  readonly stopGuarding: Cleanup | undefined;
}

/**
 * Watches all the views of one document. It observes only the nodes that contain them, and knows
 * which views each node contains, so a mutation costs nothing for the views that it cannot affect.
 */
export class Watcher {
  private readonly watches = new Set<Watch>();
  private readonly links = new Map<Node, Link>();
  private readonly outside = new Set<Watch>();
  private readonly stale = new Set<Watch>();
  private readonly mutations = new MutationObserver((records) => this.read(records));
  /** Runs only while some element is outside the document. */
  private readonly insertions = new MutationObserver((records) => this.read(records));
  private readonly probe: Probe;
  private readonly releases: Cleanup[];
  private page: 'shown' | 'cached' | 'unloaded' = 'shown';

  constructor(
    private readonly window: Window,
    private readonly onEmpty: () => void,
  ) {
    const { document } = window;
    this.probe = createProbe(document, (box) => {
      for (const watch of this.within(box)) {
        if (watch.box === box || watch.element === box) this.mark([watch]);
      }
    });
    const listen = (target: EventTarget, type: string): Cleanup => {
      target.addEventListener(type, this.onPage);
      return () => target.removeEventListener(type, this.onPage);
    };
    this.releases = [
      listen(document, 'visibilitychange'),
      listen(window, 'pagehide'),
      listen(window, 'pageshow'),
      interceptEscape(window, (dialog) => this.viewsIn(dialog).some((view) => view.guarded)),
      this.probe.stop,
      () => this.mutations.disconnect(),
    ];
  }

  add(element: Element, view: View, keepAlive: boolean): Cleanup {
    // What happened before this call, such as the dialog's last closing, is not about this view.
    this.read(this.mutations.takeRecords());
    const watch: Watch = {
      element,
      view,
      keepAlive,
      chain: [],
      box: undefined,
      wasConnected: false,
      reported: undefined,
      closed: [],
    };
    this.watches.add(watch);
    const release = view.onDismiss(() => this.remove(watch));
    this.update([watch]);
    // It may be about to be inserted as part of a tree that is still being built.
    if (!element.isConnected) this.mark([watch]);
    return () => {
      release();
      this.remove(watch);
    };
  }

  private remove(watch: Watch): void {
    if (!this.watches.delete(watch)) return;
    // The views that it kept while out of the document have no keeper now.
    if (watch.keepAlive) this.mark(this.within(watch.element));
    this.stale.delete(watch);
    this.place(watch, [], undefined);
    this.setOutside(watch, false);
    if (this.watches.size > 0) return;
    for (const release of this.releases) release();
    this.onEmpty();
  }

  private readonly onPage = (event: Event): void => {
    if (event.type === 'pageshow') this.page = 'shown';
    if (event.type === 'pagehide') {
      this.page = (event as PageTransitionEvent).persisted ? 'cached' : 'unloaded';
    }
    this.update([...this.watches]);
  };

  private readonly onToggle = (event: Event): void => {
    const { type, target, currentTarget, newState } = event as ToggleEvent;
    if (target !== currentTarget) return;
    if (type === 'toggle') this.mark(this.within(target as Node));
    // Unlike `toggle` and `close`, this comes at once, so it cannot be about an earlier opening.
    else if (newState === 'closed') this.markClosed(target as Node);
  };

  private within(node: Node): Iterable<Watch> {
    return this.links.get(node)?.watches ?? [];
  }

  private viewsIn(dialog: Node): View[] {
    return [...new Set(Array.from(this.within(dialog), ({ view }) => view))];
  }

  private read(records: readonly MutationRecord[]): void {
    const restyled = new Set<Element>();
    /** Whether a dialog was open after the record being read. The records are read backwards. */
    const openAfter = new Map<Node, boolean>();
    for (const record of records.toReversed()) {
      const { target, attributeName, oldValue } = record;
      for (const node of [...record.removedNodes, ...record.addedNodes]) {
        this.mark(this.within(node));
      }
      if (attributeName !== null) restyled.add(target as Element);
      if (attributeName === 'open' && isDialog(target)) {
        if (oldValue !== null && !(openAfter.get(target) ?? target.open)) this.markClosed(target);
        openAfter.set(target, oldValue !== null);
      }
    }
    // One look at the element, however many views it holds. If its new class hides something
    // further in, the probe finds out.
    for (const element of restyled) {
      const link = this.links.get(element);
      if (!link) continue;
      const state = stateOf(element);
      if (state !== link.state) this.mark(link.watches);
      link.state = state;
    }
  }

  private markClosed(presentation: Node): void {
    for (const watch of this.within(presentation)) watch.closed.push(presentation);
    this.mark(this.within(presentation));
  }

  private mark(watches: Iterable<Watch>): void {
    for (const watch of watches) {
      if (this.stale.size === 0) queueMicrotask(() => this.flush());
      this.stale.add(watch);
    }
  }

  private flush(): void {
    const watches = [...this.stale];
    this.stale.clear();
    this.update(watches);
  }

  /** Reads everything before any handler can write, and hides before it shows. */
  private update(watches: readonly Watch[]): void {
    const present = watches.filter((watch) => this.watches.has(watch));
    for (const watch of present) {
      const chain = chainOf(watch.element);
      this.place(watch, chain, watch.element.isConnected ? boxOf(chain) : undefined);
      this.setOutside(watch, !watch.element.isConnected);
    }
    const verdicts = present.map((watch) => ({ watch, verdict: this.judge(watch) }));
    // All hide before any goes, or a stack would uncover a screen that is leaving too.
    for (const { watch, verdict } of verdicts) if (verdict !== true) this.show(watch, false);
    for (const { watch, verdict } of verdicts.toReversed()) {
      if (typeof verdict === 'string' && this.watches.has(watch)) watch.view.dismiss(verdict);
    }
    for (const { watch, verdict } of verdicts) if (verdict === true) this.show(watch, true);
  }

  private show(watch: Watch, visible: boolean): void {
    if (!this.watches.has(watch) || visible === watch.reported) return;
    watch.reported = visible;
    watch.view.report({ visible });
  }

  /** Why the view has gone, or else whether it is visible. */
  private judge(watch: Watch): DismissReason | boolean {
    const { element, chain, box } = watch;
    if (this.page === 'unloaded') return 'unloaded';
    if (watch.closed.splice(0).some((node) => chain.includes(node))) return 'closed';
    if (!element.isConnected) return watch.wasConnected && !this.isKept(chain) && 'detached';
    watch.wasConnected = true;
    return this.page === 'shown' && !this.window.document.hidden && isDrawn(chain, box);
  }

  private isKept(chain: readonly Node[]): boolean {
    return chain.some((node) => {
      for (const watch of this.within(node)) {
        if (watch.keepAlive && watch.element === node) return true;
      }
      return false;
    });
  }

  private setOutside(watch: Watch, outside: boolean): void {
    if (outside && this.outside.size === 0) {
      this.insertions.observe(this.window.document, { childList: true, subtree: true });
    }
    if (outside) this.outside.add(watch);
    else if (this.outside.delete(watch) && this.outside.size === 0) this.insertions.disconnect();
  }

  private place(watch: Watch, chain: readonly Node[], box: Element | undefined): void {
    for (const node of chain) this.link(node).watches.add(watch);
    for (const node of watch.chain) if (!chain.includes(node)) this.unlink(node, watch);
    if (chain.length > 0) this.probe.add(watch.element);
    if (box) this.probe.add(box);
    watch.chain = chain;
    watch.box = box;
  }

  private link(node: Node): Link {
    let link = this.links.get(node);
    if (link) return link;
    link = {
      watches: new Set(),
      state: isElement(node) ? stateOf(node) : undefined,
      stopGuarding: isDialog(node) ? guardClosing(node, () => this.viewsIn(node)) : undefined,
    };
    this.links.set(node, link);
    this.mutations.observe(node, { childList: true, attributeOldValue: true });
    node.addEventListener('beforetoggle', this.onToggle);
    node.addEventListener('toggle', this.onToggle);
    return link;
  }

  private unlink(node: Node, watch: Watch): void {
    const link = this.links.get(node);
    if (!link?.watches.delete(watch) || link.watches.size > 0) return;
    this.links.delete(node);
    if (isElement(node)) this.probe.remove(node);
    node.removeEventListener('beforetoggle', this.onToggle);
    node.removeEventListener('toggle', this.onToggle);
    link.stopGuarding?.();
  }
}
