import type { Refresh } from '@keelform/core';
import { useStore } from '@keelform/react/universal';
import { useView } from './view.ts';

/** What {@link useRefreshProps} gives a `RefreshControl` or a `FlatList`. */
export interface RefreshProps {
  readonly refreshing: boolean;
  readonly onRefresh: () => void;
}

/**
 * The props that bind a `RefreshControl` to a refresh.
 *
 * @example
 * ```tsx
 * <FlatList refreshControl={<RefreshControl {...useRefreshProps(refresh)} />} … />
 * ```
 */
export function useRefreshProps(refresh: Refresh): RefreshProps {
  const running = useStore(refresh, ({ phase }) => phase === 'refreshing');
  // On iOS, a spinner that runs while its screen is covered is stuck when the screen returns.
  const shown = useStore(useView(), ({ phase }) => phase === 'visible');
  return { refreshing: running && shown, onRefresh: () => void refresh.trigger() };
}
