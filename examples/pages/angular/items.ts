import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  signal,
  viewChild,
} from '@angular/core';
import { injectRefresh, Representable } from '@keelform/angular';
import { observeSize } from '@keelform/dom';
import { firstItems, inspectRefresh, loadItems, scroller } from '../../shared/app/model.ts';

@Component({
  selector: 'app-items',
  imports: [Representable],
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="field-line">
      <h2>Pull to refresh</h2>
      <button type="button" (click)="refresh.trigger()">Refresh</button>
    </div>
    <div id="frame" #frame kfRepresentable [of]="scroller()">
      <ul class="list">
        @for (item of items(); track item) {
          <li>{{ item }}</li>
        }
      </ul>
    </div>
  `,
})
export class Items {
  readonly items = signal(firstItems);
  readonly refresh = injectRefresh({
    onRefresh: async () => this.items.set(await loadItems(this.items())),
    inspect: inspectRefresh,
  });
  readonly frame = viewChild.required('frame', { read: ElementRef });
  readonly size = signal({ width: 0, height: 0 });
  readonly scroller = computed(() => {
    const { width, height } = this.size();
    return scroller.refresh(this.refresh).label('Items').width(width).height(height);
  });

  constructor() {
    effect((onCleanup) => onCleanup(observeSize(this.frame().nativeElement, this.size.set)));
  }
}
