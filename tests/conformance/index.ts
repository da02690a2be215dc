import { describe } from 'vitest';
import { components } from './cases/components.ts';
import { controls } from './cases/controls.ts';
import { lists } from './cases/lists.ts';
import { logic } from './cases/logic.ts';
import { ownership } from './cases/ownership.ts';
import { server } from './cases/server.ts';
import { stores } from './cases/stores.ts';
import { views } from './cases/views.ts';
import { widgets } from './cases/widgets.ts';
import type { Adapter } from './contract.ts';
import { forbidWarnings } from './harness.ts';

export type { Adapter, Fixtures, Rendered } from './contract.ts';

/** Declares the tests that every adapter must pass. */
export function conformance(name: string, adapter: Adapter): void {
  describe(name, () => {
    forbidWarnings();
    const topics = {
      stores,
      ownership,
      controls,
      components,
      logic,
      lists,
      views,
      widgets,
      server,
    };
    for (const [topic, declare] of Object.entries(topics)) describe(topic, () => declare(adapter));
  });
}
