import {
  mount,
  withLatestCallbacks,
  type Mountable,
  type MountedWidget,
  type StoreOptions,
  type WidgetSnapshot,
} from '@keelform/core';
import {
  defineComponent,
  h,
  onScopeDispose,
  shallowRef,
  Teleport,
  toRaw,
  watch,
  type DefineSetupFnComponent,
  type Slots,
} from 'vue';
import { onShownChange } from './lifetime.ts';

/** The props of {@link Representable}. Other attributes go to the widget's container. */
export interface RepresentableProps extends Pick<StoreOptions, 'inspect' | 'onError'> {
  /** What to show, such as `editor.readOnly(true)`. */
  readonly of: Mountable;
}

/**
 * Shows a representable in a `div`. The widget is made once, stays while it is hidden, and hosts
 * each slot's content with its context.
 *
 * @example
 * ```html
 * <Representable :of="map.zoom(zoom)"><template #popup><Details /></template></Representable>
 * ```
 */
export const Representable: DefineSetupFnComponent<RepresentableProps> =
  /* @__PURE__ */ defineComponent(
    (props: RepresentableProps, { slots }: { slots: Slots }) => {
      const container = shallowRef<HTMLElement>();
      const snapshot = shallowRef<WidgetSnapshot>();
      let widget: MountedWidget | undefined;
      let shown = false;

      function show(): void {
        // KeepAlive takes a hidden container out of the page, where a widget cannot measure it.
        if (!shown || !container.value) return;
        if (widget) {
          widget.update(props.of);
          return;
        }
        const options = withLatestCallbacks(() => {
          const { inspect, onError } = toRaw(props);
          return { inspect, onError };
        });
        widget = mount(props.of, container.value, options);
        widget.subscribe((next) => (snapshot.value = next));
        snapshot.value = widget.getSnapshot();
      }
      onShownChange((now) => {
        shown = now;
        show();
      });
      watch(() => props.of, show, { flush: 'post' });
      onScopeDispose(() => widget?.dispose());

      return () =>
        h(
          'div',
          { ref: container, 'data-phase': snapshot.value?.phase ?? 'making' },
          Object.entries(snapshot.value?.slots ?? {}).map(([name, to]) =>
            h(Teleport, { key: name, to }, slots[name]?.() ?? []),
          ),
        );
    },
    { name: 'Representable', props: ['of', 'inspect', 'onError'] },
  );
