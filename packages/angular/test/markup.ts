import './setup.ts';
import { Component, inject, PendingTasks } from '@angular/core';
import { injectForm, injectView, KfControl } from '@keelform/angular';
import * as v from 'valibot';
import { renderBody } from './server.ts';

const schema = v.object({
  title: v.string(),
  pin: v.string(),
  poem: v.string(),
  starts: v.date(),
  agreed: v.boolean(),
  days: v.array(v.string()),
});

@Component({
  selector: 'test-markup',
  imports: [KfControl],
  template: `
    <input [kfControl]="form.field('title')" />
    <input type="password" [kfControl]="form.field('pin')" />
    <textarea [kfControl]="form.field('poem')"></textarea>
    <input type="month" [kfControl]="form.field('starts')" />
    <input type="checkbox" value="yes" [kfControl]="form.field('agreed')" />
    @for (day of ['sat', 'sun']; track day) {
      <input type="checkbox" [value]="day" [kfControl]="form.field('days')" />
    }
    <select multiple [kfControl]="form.field('days')">
      <option>sat</option>
      <option>sun</option>
    </select>
  `,
})
class Markup {
  view = injectView({ onAppear: () => this.form.setValues({ title: 'Appeared' }) });
  form = injectForm({ schema, initial: { pin: '4711', poem: '\n</textarea>' } });

  constructor() {
    inject(PendingTasks).run(async () => {
      await new Promise((resolve) => setTimeout(resolve, 20));
      const starts = new Date('2030-05-15');
      this.form.setValues({ title: '"Late"', starts, agreed: true, days: ['sun'] });
    });
  }
}

export default () => renderBody(Markup, 'test-markup');
