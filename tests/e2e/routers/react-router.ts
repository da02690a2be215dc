import type { AnyForm, View, ViewGuard } from '@keelform/core';
import { guardUnsaved } from '@keelform/dom';
import { useBlockerGuard } from '@keelform/react';
import { useEffect, useEffectEvent } from 'react';
import { useBlocker } from 'react-router';

export function useLeaveGuard(form: AnyForm, view: View, ask: ViewGuard): void {
  const askLatest = useEffectEvent(ask);
  useEffect(() => guardUnsaved(form, view, (context) => askLatest(context)), [form, view]);
  useBlockerGuard(view, useBlocker);
}
