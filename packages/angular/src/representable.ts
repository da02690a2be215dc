import {
  afterEveryRender,
  ChangeDetectionStrategy,
  Component,
  contentChildren,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
  signal,
  TemplateRef,
  untracked,
  viewChild,
  ViewContainerRef,
  type EmbeddedViewRef,
  type InputSignal,
} from '@angular/core';
import {
  mount,
  withLatestCallbacks,
  type Mountable,
  type MountedWidget,
  type StoreOptions,
  type WidgetSnapshot,
} from '@keelform/core';

/**
 * Marks content for a slot of the {@link Representable} around it. The content is made when the
 * widget offers the slot, and destroyed when the widget withdraws it.
 *
 * @example
 * ```html
 * <app-details *kfSlot="'popup'" />
 * ```
 */
@Directive({ selector: 'ng-template[kfSlot]' })
export class KfSlot {
  /**
   * The slot's name.
   * @default 'default'
   */
  readonly name = input('', { alias: 'kfSlot' });
  /** The content. */
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
}

/**
 * Shows a representable in a `div`. The widget is made once, stays while it is hidden, and hosts
 * the children with their injectors.
 *
 * @example
 * ```html
 * <div kfRepresentable [of]="map.zoom(zoom())"><app-details *kfSlot="'popup'" /></div>
 * ```
 */
@Component({
  selector: 'div[kfRepresentable]',
  template: '<ng-template #children><ng-content /></ng-template>',
  host: { '[attr.data-phase]': 'snapshot()?.phase ?? "making"' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Representable {
  /** What to show, such as `editor.readOnly(true)`. */
  readonly of = input.required<Mountable>();
  /** Receives the events of the widget's machine. */
  readonly inspect: InputSignal<StoreOptions['inspect']> = input<StoreOptions['inspect']>();
  /** Receives what the widget's functions throw. */
  readonly onError = input<StoreOptions['onError']>();

  protected readonly snapshot = signal<WidgetSnapshot | undefined>(undefined);
  private readonly slots = contentChildren(KfSlot);
  private readonly children = viewChild.required<TemplateRef<unknown>>('children');
  private readonly anchor = viewChild.required('children', { read: ViewContainerRef });
  readonly #hosted = new Map<TemplateRef<unknown>, [Element, EmbeddedViewRef<unknown>]>();

  constructor() {
    const container = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const options = (): StoreOptions =>
      untracked(() => ({ inspect: this.inspect(), onError: this.onError() }));
    let widget: MountedWidget | undefined;

    // Projected content can be rendered long before it is put in the page.
    const waiting = afterEveryRender(() => {
      if (!container.isConnected) return;
      waiting.destroy();
      widget = mount(this.of(), container, withLatestCallbacks(options));
      widget.subscribe((snapshot) => untracked(() => this.snapshot.set(snapshot)));
      this.snapshot.set(widget.getSnapshot());
    });
    effect(() => {
      const next = this.of();
      untracked(() => widget?.update(next));
    });
    effect(() => {
      const templates = new Map([['default', this.children()]]);
      for (const { name, template } of this.slots()) templates.set(name() || 'default', template);
      const offered = this.snapshot()?.slots;
      const places = new Map([...templates].map(([name, template]) => [template, offered?.[name]]));
      untracked(() => this.#host(places));
    });
    inject(DestroyRef).onDestroy(() => widget?.dispose());
  }

  /** The views stay in this component's tree, and only their nodes go to the widget. */
  #host(places: Map<TemplateRef<unknown>, Element | undefined>): void {
    for (const [template, [element, view]] of this.#hosted) {
      if (places.get(template) === element) continue;
      this.#hosted.delete(template);
      view.destroy();
    }
    for (const [template, element] of places) {
      if (!element || this.#hosted.has(template)) continue;
      const view = this.anchor().createEmbeddedView(template);
      element.append(...(view.rootNodes as Node[]));
      this.#hosted.set(template, [element, view]);
    }
  }
}
