import { isRecord, own } from './same.ts';

type Options = Record<string, unknown>;
type Callback = (...args: unknown[]) => unknown;

const RULES = /^(hidden|disabled|readOnly|required|derive|warn|equals)$/;

/** What stands in for a callback that has since been taken away. */
function fallback(key: string, first: unknown): unknown {
  // A throwing `onError` hands the error on to the platform.
  if (key === 'onError') throw first;
  return key === 'transform' ? first : undefined;
}

function follow(options: unknown, read: () => unknown, byPath?: boolean): unknown {
  if (!isRecord(options)) return options;
  const copy: Options = { ...options };
  for (const [key, value] of Object.entries(options)) {
    const latest = (): unknown => own(read(), key);
    if (byPath || key === 'check' || key === 'fields') {
      copy[key] = follow(value, latest, !byPath && key === 'fields');
    } else if (RULES.test(key) && typeof value === 'function') {
      // A rule is there or not for the life of the form, but may turn into a fixed answer.
      copy[key] = (...args: unknown[]): unknown => {
        const rule = latest();
        return typeof rule === 'function' ? (rule as Callback)(...args) : rule;
      };
    } else if (
      /^(on[A-Z]|transform$|translate$|run$)/.test(key) &&
      // Being without one of these three has a meaning of its own.
      (typeof value === 'function' ||
        (value === undefined && !/^(onError|onRefresh|run)$/.test(key)))
    ) {
      copy[key] = (...args: unknown[]): unknown => {
        const callback = latest() as Callback | undefined;
        return callback ? callback(...args) : fallback(key, args[0]);
      };
    }
  }
  return copy;
}

/**
 * Copies the options that `read` gives now, with callbacks that call whatever it gives by then:
 * each `on…`, `transform`, `translate`, `check.run` and rule, also inside `fields`. Adapters use it, so that an object
 * made once never calls a stale closure.
 *
 * @example
 * ```ts
 * const form = createForm(withLatestCallbacks(() => component.options));
 * ```
 */
export function withLatestCallbacks<T extends object>(read: () => T): T {
  return follow(read(), read) as T;
}
