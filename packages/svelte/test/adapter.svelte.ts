import { flushSync, hydrate, mount, unmount, type Component } from 'svelte';
import type { Adapter } from '../../../tests/conformance/contract.ts';

type Props = Record<string, unknown>;

const fixtures = import.meta.glob<Component<Props>>('./fixtures/*.svelte', { import: 'default' });

/** Props that can be replaced. Each changes alone, and none becomes a deep proxy. */
function changeable(first: Props) {
  let given = $state.raw(first);
  const props = {};
  for (const key of Object.keys(first)) {
    const value = $derived(given[key]);
    Object.defineProperty(props, key, { enumerable: true, get: () => value });
  }
  return { props, update: (next: Props) => flushSync(() => void (given = next)) };
}

async function start(how: typeof mount, name: string, target: HTMLElement, first: object) {
  const load = fixtures[`./fixtures/${name}.svelte`];
  if (!load) throw new Error(`There is no fixture named ${name}.`);
  const { props, update } = changeable(first as Props);
  const instance = how(await load(), { target, props });
  return { update, unmount: () => unmount(instance) };
}

/** The suite's driver. It renders any component in `fixtures`, by its name. */
export const adapter: Adapter = {
  render: (name, container, props) => start(mount, name, container, props),
  hydrate: (container, props) => start(hydrate, 'Page', container, props),
};
