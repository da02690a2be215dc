import {
  afterNextRender,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  Injector,
  untracked,
  type Signal,
} from '@angular/core';
import type { Cleanup } from '@keelform/core';
import { keepBound } from '@keelform/dom';

interface BindHostOptions {
  readonly phase?: 'write' | 'mixedReadWrite';
  /** False leaves the host alone. It is asked once the inputs are set. */
  readonly when?: () => boolean;
}

/** Keeps the host element bound, from when it is rendered in a browser. */
export function bindHost<Model, Options extends object>(
  bind: (element: never, model: Model, options: Options) => Cleanup,
  model: Signal<Model>,
  options: () => Options | undefined,
  { phase = 'mixedReadWrite', when }: BindHostOptions = {},
): void {
  // The directive's selector, and the binding itself, check the kind of element.
  const element = inject(ElementRef).nativeElement as never;
  const injector = inject(Injector);
  const { update, release } = keepBound(element, bind);
  // Each render visits every `afterRenderEffect`, so a keystroke would pay for every control.
  effect((onCleanup) => {
    if (when && !when()) return;
    const latest = [model(), options() ?? ({} as Options)] as const;
    const pending = untracked(() =>
      afterNextRender({ [phase]: () => update(...latest) }, { injector }),
    );
    onCleanup(() => pending.destroy());
  });
  inject(DestroyRef).onDestroy(release);
}
