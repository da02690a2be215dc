import './node_modules/@angular/material/prebuilt-themes/azure-blue.css';
import { Component, createComponent } from '@angular/core';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';
import { MatRadioModule } from '@angular/material/radio';
import { MatSelectModule } from '@angular/material/select';
import { MatSlideToggleModule } from '@angular/material/slide-toggle';
import { createApplication } from '@angular/platform-browser';
import { KfForm } from '@keelform/angular';
import { KfBridge } from '@keelform/angular/forms';
import { countries, labelOf } from '../kinds.ts';

const imports = [
  KfBridge,
  KfForm,
  MatAutocompleteModule,
  MatCheckboxModule,
  MatDatepickerModule,
  MatInputModule,
  MatRadioModule,
  MatSelectModule,
  MatSlideToggleModule,
];

/** Shows a component in an application of its own, and gives what removes it. */
export async function mount(container, component) {
  const app = await createApplication({ providers: [provideNativeDateAdapter()] });
  const { hostView } = createComponent(component, {
    environmentInjector: app.injector,
    hostElement: container.appendChild(document.createElement('div')),
  });
  app.attachView(hostView);
  await app.whenStable();
  return () => app.destroy();
}

/** The table's `mount` for this markup, in which `field` is the form's field. */
export const shows = (markup) => (container, form) => {
  class Control {
    form = form;
    field = form.field('value');
    countries = countries;
    labelOf = labelOf;
  }
  const template = `<form [kfForm]="form" novalidate>${markup}</form>`;
  // A selector of its own keeps Angular from warning that two components look the same.
  const selector = `test-${crypto.randomUUID()}`;
  return mount(container, Component({ selector, imports, template })(Control));
};
