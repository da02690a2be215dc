// Links Angular's own packages. An app that the CLI builds leaves this out.
import '@angular/compiler';
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Items } from './items.ts';
import { SignUp } from './sign-up.ts';

@Component({
  selector: 'app-root',
  imports: [Items, SignUp],
  template: '<app-sign-up /><app-items />',
})
class App {}

await bootstrapApplication(App);
