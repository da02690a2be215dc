import {
  afterEveryRender,
  afterRenderEffect,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  InjectionToken,
  untracked,
  type Provider,
} from '@angular/core';
import type { DismissReason, View } from '@keelform/core';
import { hostView, type HostViewOptions } from '@keelform/dom';
import { peek, valueOf, type MaybeGetter } from './source.ts';

/** A provider's place for a view. Providers exist before their component has made its view. */
interface Scope {
  view: View | undefined;
  readonly around: Scope | null;
}

const SCOPE = /* @__PURE__ */ new InjectionToken<Scope>('Keelform view');

const nearest = (scope: Scope | null): View | undefined =>
  scope ? (scope.view ?? nearest(scope.around)) : undefined;

/** The options of {@link injectView}. */
export interface InjectViewOptions extends Omit<HostViewOptions, 'visible'> {
  /**
   * False hides the view. Pass it where you hide the component yourself, as with `hidden` or CSS.
   * A signal is first read after a render, so it may be a required input.
   * @default true
   */
  readonly visible?: MaybeGetter<boolean | undefined>;
}

/**
 * Makes a view the parent of the views below: the component's first {@link injectView}, or else
 * the one that `factory` gives.
 *
 * @param factory - Runs in an injection context.
 *
 * @example
 * ```ts
 * providers: [provideView()]
 * ```
 */
export function provideView(factory?: () => View): Provider {
  const useFactory = (): Scope => ({
    view: factory?.(),
    around: inject(SCOPE, { optional: true, skipSelf: true }),
  });
  return { provide: SCOPE, useFactory };
}

function injectHosted(options: MaybeGetter<InjectViewOptions>): View {
  const element = inject<ElementRef<Node>>(ElementRef, { optional: true })?.nativeElement;
  const around = nearest(inject(SCOPE, { optional: true }));
  const host = hostView(() => {
    const latest = peek(options);
    return { ...latest, parent: latest.parent ?? around, visible: true };
  });
  inject(DestroyRef).onDestroy(host.remove);

  const visible = computed(() => valueOf(valueOf(options).visible) ?? true);
  let shown: boolean | undefined;
  const report = (): void => {
    const next = visible() && (element?.isConnected ?? true);
    if (shown !== (shown = next)) untracked(() => host.setVisible(next));
  };
  afterRenderEffect(report);
  // A detached route gets no hook, but its element leaves the document and a render follows.
  afterEveryRender(report);
  return host.view;
}

/**
 * The component's own view, nested in that of the nearest {@link provideView}. It is hidden while
 * its route is detached, and only the component's destruction dismisses it.
 *
 * @example
 * ```ts
 * readonly view = injectView({ onDismiss: () => this.upload.cancel() });
 * ```
 */
export function injectView(options: MaybeGetter<InjectViewOptions> = {}): View {
  const view = injectHosted(options);
  const own = inject(SCOPE, { optional: true, self: true });
  if (own) own.view ??= view;
  return view;
}

/** Calls `handler` once, when the component is destroyed or the view around it goes. */
export function onDismiss(handler: (reason: DismissReason) => unknown): void {
  injectHosted({ onDismiss: handler });
}
