import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { injectForm, injectFormContext, injectList, injectStore, KfForm } from '@keelform/angular';
import {
  inspectForm,
  MOST_LINKS,
  outcomeOf,
  sendSignup,
  signup,
  type SignupValues,
} from '../../shared/app/model.ts';
import { Biography, TextInput } from './fields.ts';

@Component({
  selector: 'app-links',
  imports: [TextInput],
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (key of rows().keys; track key) {
      <div class="link" role="group" attr.aria-label="Link {{ $index + 1 }}">
        <app-input [field]="form().field(\`links.\${$index}.title\`)" label="Title" />
        <app-input [field]="form().field(\`links.\${$index}.url\`)" label="Address" type="url" />
        <button type="button" class="quiet" (click)="links().remove($index)">Remove</button>
      </div>
    }
    <div class="row">
      <button type="button" [disabled]="full()" (click)="links().append()">Add a link</button>
    </div>
  `,
})
export class Links {
  readonly form = injectFormContext<SignupValues>();
  readonly links = computed(() => this.form().list('links'));
  readonly rows = injectList(this.links);
  readonly full = computed(() => this.rows().keys.length >= MOST_LINKS);
}

@Component({
  selector: 'app-sign-up',
  imports: [Biography, KfForm, Links, TextInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form class="stack" [kfForm]="form" novalidate>
      <h2>Create an account</h2>
      <app-input [field]="form.field('username')" label="Username" fill="username" />
      <app-biography [field]="form.field('bio')" />
      <app-links />
      <div class="columns">
        <app-input
          [field]="form.field('password')"
          label="Password"
          type="password"
          fill="new-password"
        />
        <app-input
          [field]="form.field('confirmation')"
          label="Password again"
          type="password"
          fill="new-password"
        />
      </div>
      <div class="row"><button class="primary">Sign up</button></div>
      <p class="notice" role="status">{{ outcome() }}</p>
    </form>
  `,
})
export class SignUp {
  readonly form = injectForm({ ...signup, onSubmit: sendSignup, inspect: inspectForm });
  readonly outcome = injectStore(this.form, outcomeOf);
}
