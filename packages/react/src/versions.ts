import { useEffect, useLayoutEffect as useReactLayoutEffect, version } from 'react';

/** React 18 passes no `ref` as a prop, and warns of a ref that returns its clean-up. */
export const isReact18 = (): boolean => version.startsWith('18.');

/** Before 19.2 there is no Activity, and removal while suspended skips insertion clean-ups. */
export const predatesActivity = (): boolean => /^(18|19\.[01])\./.test(version);

/** React's own, less the warning that React 18 gives for it on a server. */
export const useLayoutEffect: typeof useEffect = (effect, dependencies) =>
  (typeof window === 'undefined' && isReact18() ? useEffect : useReactLayoutEffect)(
    effect,
    dependencies,
  );
