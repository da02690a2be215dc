import {
  ChangeDetectorRef,
  computed,
  Directive,
  ElementRef,
  inject,
  Injector,
  input,
  untracked,
  type AfterViewChecked,
  type OnChanges,
  type OnDestroy,
} from '@angular/core';
import { NG_VALUE_ACCESSOR, NgControl, type ControlValueAccessor } from '@angular/forms';
import type { Cleanup, Field } from '@keelform/core';
import { bindFocusTarget, type ControlOptions, type ValueMapping } from '@keelform/dom';
import { bindHost } from '../binding.ts';
import { BRIDGED, hostControl } from '../host-control.ts';
import { connectAccessor } from './accessor.ts';
import { Mirror } from './mirror.ts';

/** The options of {@link KfBridge}. A value accessor takes `errorElement` and the mapping. */
export interface BridgeOptions<T>
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- an accessor's value has no type
  extends Omit<ControlOptions<T>, 'empty'>, ValueMapping<T, any> {}

/**
 * `KfControl` for whatever works with Reactive Forms. It binds any `ControlValueAccessor` as well as
 * a native control, and gives a component the `NgControl` from which it reads its error state.
 *
 * @example
 * ```html
 * <mat-select [kfControl]="form.field('country')">…</mat-select>
 * ```
 */
@Directive({
  selector: '[kfControl]',
  providers: [
    { provide: Mirror, useFactory: () => new Mirror() },
    { provide: NgControl, useExisting: Mirror },
    { provide: BRIDGED, useValue: true },
  ],
})
export class KfBridge<T> implements OnChanges, AfterViewChecked, OnDestroy {
  /** The field to bind. */
  readonly field = input.required<Field<T>>({ alias: 'kfControl' });
  /** The options of `KfControl`, and how an accessor's value differs from the field's. */
  readonly options = input<BridgeOptions<T> | undefined>(undefined, { alias: 'kfControlOptions' });

  readonly #element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  readonly #detector = inject(ChangeDetectorRef);
  readonly #mirror = inject(Mirror);
  #connected: { field: Field<T>; releases: Cleanup[] } | undefined;

  // Asked for late, since the accessor may itself inject the `NgControl`, and sign up there.
  readonly #accessor = computed((): ControlValueAccessor | undefined => {
    const provided = this.#injector.get(NG_VALUE_ACCESSOR, null, { self: true });
    return this.#mirror.valueAccessor ?? provided?.at(-1);
  });

  readonly #afterCheck = hostControl(
    this.field,
    this.options as () => ControlOptions<T> | undefined,
    () => !this.#accessor(),
  );

  constructor() {
    bindHost(bindFocusTarget, this.field, this.options, { when: () => !!this.#accessor() });
  }

  /** Angular calls this. An effect would be too late for the component's first render. */
  ngOnChanges(): void {
    const field = this.field();
    if (field === this.#connected?.field) return;
    this.ngOnDestroy();
    const [accessor, element] = [this.#accessor(), this.#element];
    const refresh = (): void => this.#detector.markForCheck();
    const follow = (): void => {
      if (untracked(() => this.#mirror.follow(field.getSnapshot()))) refresh();
    };
    follow();
    const releases = [field.subscribe(follow).unsubscribe];
    const readMapping = (): BridgeOptions<T> => untracked(this.options) ?? {};
    if (accessor)
      releases.push(connectAccessor({ accessor, element, refresh }, field, readMapping));
    this.#connected = { field, releases };
  }

  /** Angular calls this. A select's options may be rendered after the select. */
  ngAfterViewChecked(): void {
    this.#afterCheck();
  }

  /** Angular calls this. */
  ngOnDestroy(): void {
    this.#connected?.releases.forEach((release) => release());
    this.#connected = undefined;
  }
}
