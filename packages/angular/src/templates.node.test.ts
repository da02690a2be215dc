import { readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { createCompilerHost, performCompilation, readConfiguration } from '@angular/compiler-cli';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/workspace.mjs';
import { samplesIn, suiteOf } from '../../../tests/checks/samples.ts';

const home = join(root, 'packages/angular');

/** The manual imports the root package, whose source is in the others. */
const fromSource = (code) =>
  code.replaceAll("'keelform'", "'@keelform/core'").replaceAll("'keelform/", "'@keelform/");

/** What Angular's compiler finds in the templates of these modules. `tsc` sees only strings. */
function templateErrors(sources, paths = []) {
  const files = new Map(sources.map((code, index) => [join(home, `sample-${index}.ts`), code]));
  const { options } = readConfiguration(home);
  const host = createCompilerHost({ options });
  host.readFile = (path) => files.get(resolve(path)) ?? ts.sys.readFile(path);
  host.fileExists = (path) => files.has(resolve(path)) || ts.sys.fileExists(path);
  const { diagnostics } = performCompilation({
    rootNames: [...files.keys(), ...paths],
    options,
    host,
    gatherDiagnostics: (program) => program.getNgSemanticDiagnostics(),
  });
  return diagnostics.map(
    ({ file, messageText }) =>
      `${relative(home, file.fileName)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
}

test('the templates of the manual and the gallery are sound', { timeout: 120_000 }, () => {
  const samples = ['docs/angular.md', 'packages/angular/README.md'].flatMap((page) =>
    samplesIn(page, readFileSync(join(root, page), 'utf8'))
      // A recipe for a library that the root lacks runs in that library's suite.
      .filter((sample) => !suiteOf(sample))
      .map(({ code }) => fromSource(code)),
  );
  expect(templateErrors(samples, [join(root, 'examples/pages/angular/client.ts')])).toEqual([]);
});

test('a template is checked against the form', { timeout: 120_000 }, () => {
  const sample = `
    import { Component } from '@angular/core';
    import { injectForm, KfControl } from '@keelform/angular';
    import * as v from 'valibot';

    @Component({
      imports: [KfControl],
      template: \`
        <input [kfControl]="form.field('age')" [kfControlOptions]="{ onTextChange: takesNumber }" />
        <input [kfControl]="form.field('agee')" />
        <input [kfControl]="form" />
      \`,
    })
    export class Sample {
      form = injectForm({ schema: v.object({ age: v.number() }) });
      takesNumber = (age: number) => age;
    }`;
  expect(templateErrors([sample])).toEqual([
    expect.stringContaining('"agee"'),
    expect.stringMatching(/Type 'Form<.*Field</),
  ]);
});
