import { join } from 'node:path';
import {
  createCompilerHost,
  formatDiagnostics,
  performCompilation,
  readConfiguration,
} from '@angular/compiler-cli';

export const tsup = false;

/** Emits partial declarations, which an app's own Angular links, be it this version or a later one. */
export function build({ directory, dist }) {
  const { options } = readConfiguration(directory, {
    compilationMode: 'partial',
    noEmit: false,
    declaration: true,
    sourceMap: true,
    inlineSources: true,
    rewriteRelativeImportExtensions: true,
    rootDir: join(directory, 'src'),
    outDir: dist,
    // An install from a git URL links no workspace.
    paths: { '@keelform/*': [join(directory, '../*/dist/index.d.ts')] },
  });
  const host = createCompilerHost({ options });
  const { writeFile } = host;
  // TypeScript leaves the extensions in declarations as they were.
  host.writeFile = (path, text, ...rest) =>
    writeFile(path, text.replace(/(?<=from '\.[^']*)\.ts'/g, ".js'"), ...rest);
  const rootNames = ['index.ts', 'forms/index.ts'].map((entry) => join(directory, 'src', entry));
  const { diagnostics } = performCompilation({ rootNames, options, host });
  if (diagnostics.length > 0) throw new Error(formatDiagnostics(diagnostics));
}
