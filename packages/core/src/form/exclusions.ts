import type { Batch } from './batch.ts';
import type { FormNode } from './values/node.ts';

/** The nodes that `form.exclude` has left out, each with the number of calls that name it. */
export class Exclusions {
  readonly counts = new Map<FormNode, number>();

  constructor(private readonly batch: Batch) {}

  covers(node: FormNode): boolean {
    const { counts } = this;
    return counts.size > 0 && (counts.has(node) || (!!node.parent && this.covers(node.parent)));
  }

  change(nodes: readonly FormNode[], by: 1 | -1): void {
    const { batch, counts } = this;
    batch.run(() => {
      for (const top of nodes) {
        const count = (counts.get(top) ?? 0) + by;
        if (count) counts.set(top, count);
        else counts.delete(top);
        top.walk((node) => batch.enqueue(node));
      }
    });
  }
}
