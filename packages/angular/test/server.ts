import './setup.ts';
import { provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { Page } from './fixtures.ts';

/** The body that a server sends for `component`, with the state that hydration reads. */
export async function renderBody(component, selector) {
  const providers = [
    provideServerRendering(),
    provideClientHydration(),
    provideZonelessChangeDetection(),
  ];
  const html = await renderApplication(
    (context) => bootstrapApplication(component, { providers }, context),
    { document: `<body><${selector}></${selector}></body>` },
  );
  return /<body>(.*)<\/body>/s.exec(html)[1];
}

export default () => renderBody(Page, 'test-page');
