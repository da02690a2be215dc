import * as React from 'react';

const never = new Promise(() => undefined);

function Wait(): null {
  throw never;
}

/** Hides its children and keeps their state, in the only way that every version has. */
export function Suspender({ shown, children }: { shown: boolean; children: React.ReactNode }) {
  return (
    <React.Suspense>
      {children}
      {!shown && <Wait />}
    </React.Suspense>
  );
}

/** The same with Activity, where there is one. */
export const Hider: typeof Suspender = ({ shown, children }) =>
  React.Activity ? (
    <React.Activity mode={shown ? 'visible' : 'hidden'}>{children}</React.Activity>
  ) : (
    <Suspender shown={shown}>{children}</Suspender>
  );
