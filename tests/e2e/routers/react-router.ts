import type { AnyForm, View, ViewGuard } from '@keelform/core';
import { guardUnsaved } from '@keelform/dom';
import { useEffect, useEffectEvent } from 'react';
import { useBlocker } from 'react-router';

export function useLeaveGuard(form: AnyForm, view: View, ask: ViewGuard): void {
  const askLatest = useEffectEvent(ask);
  useEffect(() => guardUnsaved(form, view, (context) => askLatest(context)), [form, view]);

  const blocker = useBlocker(() => view.guarded);
  useEffect(() => {
    if (blocker.state !== 'blocked') return;
    let current = true;
    void view.canDismiss().then((allowed) => {
      if (!current) return;
      if (allowed) blocker.proceed();
      else blocker.reset();
    });
    return () => void (current = false);
  }, [blocker, view]);
}
