import { Component, signal } from '@angular/core';
import {
  injectField,
  injectTextField,
  injectView,
  KfControl,
  KfSlot,
  Representable,
} from '@keelform/angular';
import { representable } from '@keelform/core';

@Component({
  selector: 'app-code',
  imports: [KfControl, KfSlot, Representable],
  templateUrl: './code.html',
})
export class Code {
  readonly life = signal('');
  readonly view = injectView({
    onAppear: () => this.life.update((life) => `${life}+`),
    onDisappear: () => this.life.update((life) => `${life}-`),
  });
  readonly field = injectTextField({ maxLength: 5, view: this.view });
  readonly state = injectField(this.field);
  readonly badge = representable({
    make: ({ container, host }) => host(container.appendChild(document.createElement('mark'))),
  });
}
