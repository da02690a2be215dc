import type { FormNode } from './values/node.ts';

/** The nodes whose fields owe an answer. */
export class PendingNodes {
  private readonly nodes = new Set<FormNode>();
  /** Each keystroke of a debounced check names its node again, and is spared the look-up. */
  private lastAdded: FormNode | undefined;

  get size(): number {
    return this.nodes.size;
  }

  has(node: FormNode): boolean {
    return this.nodes.has(node);
  }

  set(node: FormNode, isPending: boolean): void {
    if (isPending) {
      if (node !== this.lastAdded) this.nodes.add((this.lastAdded = node));
    } else if (this.nodes.size && this.nodes.delete(node)) this.lastAdded = undefined;
  }
}
