import {
  afterNextRender,
  computed,
  effect,
  ElementRef,
  inject,
  Injector,
  untracked,
  type Signal,
} from '@angular/core';
import { withLatestCallbacks, type Cleanup } from '@keelform/core';

/**
 * Binds the host element once it is rendered, in a browser. It binds again only when `model`, or an
 * option that is no object, changes.
 */
export function bindHost<Model, Options extends object>(
  bind: (element: never, model: Model, options: Options) => Cleanup,
  model: Signal<Model>,
  options: Signal<Options | undefined>,
  phase: 'write' | 'mixedReadWrite' = 'mixedReadWrite',
): void {
  // The directive's selector, and the binding itself, check the kind of element.
  const element = inject(ElementRef).nativeElement as never;
  const injector = inject(Injector);
  const read = (): Options => untracked(options) ?? ({} as Options);
  const settings = computed(() =>
    JSON.stringify(Object.entries(options() ?? {}).filter(([, at]) => Object(at) !== at)),
  );
  // Each render visits every `afterRenderEffect`, so a keystroke would pay for every control.
  effect((onCleanup) => {
    const current = model();
    settings();
    let unbind: Cleanup | undefined;
    const start = (): void => {
      unbind = bind(element, current, withLatestCallbacks(read));
    };
    const pending = untracked(() => afterNextRender({ [phase]: start }, { injector }));
    onCleanup(() => {
      pending.destroy();
      unbind?.();
    });
  });
}
