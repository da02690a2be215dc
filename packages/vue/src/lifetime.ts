import {
  getCurrentInstance,
  onActivated,
  onDeactivated,
  onMounted,
  ReactiveEffect,
  toRaw,
  toValue,
  type ComponentInternalInstance,
  type MaybeRefOrGetter,
} from 'vue';

/** The value of `source`, without the proxy that `ref` or `reactive` puts around it. */
export const unwrap = <T>(source: MaybeRefOrGetter<T>): T => toRaw(toValue(source));

/** Calls `read` without adding to the dependencies of the render or watcher that is running. */
export function untrack<T>(read: () => T): T {
  const effect = new ReactiveEffect(read);
  try {
    return effect.run();
  } finally {
    effect.stop();
  }
}

/** The component that is being set up. */
export function componentFor(caller: string): ComponentInternalInstance {
  const instance = getCurrentInstance();
  if (instance) return instance;
  throw new Error(`${caller} needs a component. Call it in <script setup>, or in setup().`);
}

const isKeptAside = (instance: ComponentInternalInstance | null): boolean =>
  !!instance && (instance.isDeactivated || isKeptAside(instance.parent));

/** Says whether the component is in the page: on mount, and when KeepAlive hides or shows it. */
export function onShownChange(report: (shown: boolean) => void): void {
  const instance = getCurrentInstance();
  // A component that mounts late gets neither of KeepAlive's hooks, even inside a hidden screen.
  onMounted(() => report(!isKeptAside(instance)));
  onActivated(() => report(true));
  onDeactivated(() => report(false));
}
