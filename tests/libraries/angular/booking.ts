import { Component, signal } from '@angular/core';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { injectField, injectForm, KfForm } from '@keelform/angular';
import { KfBridge } from '@keelform/angular/forms';
import * as v from 'valibot';

@Component({
  selector: 'app-booking',
  imports: [KfBridge, KfForm, MatCheckboxModule, MatInputModule, MatSelectModule],
  template: `
    <form [kfForm]="form" novalidate>
      <mat-form-field>
        <mat-label>Guest</mat-label>
        <input matInput [kfControl]="form.field('guest')" />
        <mat-error>{{ guest().shownErrors[0] }}</mat-error>
      </mat-form-field>
      <mat-form-field>
        <mat-label>Cabin</mat-label>
        <mat-select [kfControl]="form.field('cabin')">
          <mat-option value="fore">Fore</mat-option>
          <mat-option value="aft">Aft</mat-option>
        </mat-select>
        <mat-error>Choose a cabin.</mat-error>
      </mat-form-field>
      <mat-checkbox [kfControl]="form.field('meals')">With meals</mat-checkbox>
      <button>Book</button>
    </form>
    <output>{{ sent() }}</output>
  `,
})
export class Booking {
  readonly sent = signal('');
  readonly form = injectForm({
    schema: v.object({
      guest: v.pipe(v.string(), v.nonEmpty('Enter a name.')),
      cabin: v.picklist(['fore', 'aft']),
      meals: v.boolean(),
    }),
    onSubmit: (booking) => this.sent.set(JSON.stringify(booking)),
  });
  readonly guest = injectField(this.form.field('guest'));
}
