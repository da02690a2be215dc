/** One concern's watch on an element's markup. It is used as a `MutationObserver` is. */
export interface MarkupWatch {
  /** The changes that it has yet to hear of, and now will not. */
  takeRecords(): MutationRecord[];
  disconnect(): void;
}

interface Watcher {
  readonly names: readonly string[];
  readonly onChange: (records: MutationRecord[]) => void;
  readonly records: MutationRecord[];
}

/** Stands among the `names` of a watch for the options of a select, or the text of a textarea. */
export const CONTENT = '#content';

const OBSERVER = /* @__PURE__ */ Symbol.for('keelform.markup');

/** Serves all the watches on one element. An observer for each is the dearest part of a binding. */
class MarkupObserver {
  private watchers: readonly Watcher[] = [];
  private readonly observer = new MutationObserver((records) => {
    this.shareOut(records);
    this.deliver();
  });

  constructor(private readonly element: Element) {}

  add(watcher: Watcher): void {
    const { element } = this;
    if (this.watchers.length) this.catchUp();
    else {
      const deep = /^(select|textarea)$/.test(element.localName);
      this.observer.observe(element, {
        attributes: true,
        attributeOldValue: true,
        characterData: deep,
        childList: deep,
        subtree: deep,
      });
    }
    this.watchers = [...this.watchers, watcher];
  }

  remove(watcher: Watcher): void {
    watcher.records.length = 0;
    this.watchers = this.watchers.filter((other) => other !== watcher);
    if (!this.watchers.length) this.observer.disconnect();
  }

  /** Gives each watcher its records now, and calls it no later than the observer would have. */
  catchUp(taker?: Watcher): void {
    this.shareOut(this.observer.takeRecords());
    if (this.watchers.some((one) => one !== taker && one.records.length)) {
      queueMicrotask(() => this.deliver());
    }
  }

  private shareOut(found: readonly MutationRecord[]): void {
    for (const record of found) {
      const name = record.attributeName ?? CONTENT;
      const isOwn = record.target === this.element;
      for (const { names, records } of this.watchers) {
        if (names.includes(name) && (isOwn || names.includes(CONTENT))) records.push(record);
      }
    }
  }

  private deliver(): void {
    for (const { records, onChange } of this.watchers) {
      if (records.length) onChange(records.splice(0));
    }
  }
}

/** Calls `onChange` after any of the attributes that `names` lists has been written. */
export function watchMarkup(
  element: Element & { [OBSERVER]?: MarkupObserver },
  names: readonly string[],
  onChange: (records: MutationRecord[]) => void,
): MarkupWatch {
  const observer = (element[OBSERVER] ??= new MarkupObserver(element));
  const watcher: Watcher = { names, onChange, records: [] };
  observer.add(watcher);
  return {
    takeRecords() {
      observer.catchUp(watcher);
      return watcher.records.splice(0);
    },
    disconnect: () => observer.remove(watcher),
  };
}
