import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { injectField, KfControl, Representable } from '@keelform/angular';
import type { TextField } from '@keelform/core';
import { BIO_LIMIT, editor } from '../../shared/app/model.ts';

let count = 0;

// A keystroke refreshes one of these, and nothing else.
@Component({
  selector: 'app-input',
  imports: [KfControl],
  host: { class: 'field' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label [for]="id">{{ label() }}</label>
    <input
      [id]="id"
      [type]="type()"
      [attr.autocomplete]="fill()"
      [kfControl]="field()"
      [kfControlOptions]="{ errorElement: id + '-error' }"
    />
    <p class="error" id="{{ id }}-error" aria-live="polite">{{ state().shownErrors[0] }}</p>
  `,
})
export class TextInput {
  readonly field = input.required<TextField>();
  readonly label = input.required<string>();
  readonly type = input('text');
  readonly fill = input<string>();
  readonly state = injectField(this.field);
  readonly id = `input-${++count}`;
}

@Component({
  selector: 'app-biography',
  imports: [Representable],
  host: { class: 'field' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="field-line">
      <span class="label">Biography</span>
      <span class="counter" [attr.data-full]="state().remaining <= 0 || null">
        {{ state().length }} of {{ limit }}
      </span>
    </div>
    <div kfRepresentable [of]="editor()"></div>
  `,
})
export class Biography {
  readonly field = input.required<TextField>();
  readonly state = injectField(this.field);
  readonly editor = computed(() => editor.field(this.field()).label('Biography'));
  readonly limit = BIO_LIMIT;
}
