import type { AnyForm, View, ViewGuard } from '@keelform/core';
import { guardUnsaved } from '@keelform/dom';
import { onScopeDispose } from 'vue';
import { onBeforeRouteLeave } from 'vue-router';

export function useLeaveGuard(form: AnyForm, view: View, ask: ViewGuard): void {
  onScopeDispose(guardUnsaved(form, view, ask));
  onBeforeRouteLeave(() => view.canDismiss());
}
