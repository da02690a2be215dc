import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Application, type TypeDocOptions } from 'typedoc';
import { listPackages, root } from '../scripts/workspace.mjs';
import { PAGES } from './folders.ts';

/** Writes a page of typedoc's for each entry, under the name that programs import it by. */
export async function writeReference(): Promise<void> {
  const app = await Application.bootstrapWithPlugins({
    options: join(root, 'typedoc.json'),
    plugin: [fileURLToPath(import.meta.resolve('typedoc-plugin-markdown'))],
    out: join(PAGES, 'reference'),
    name: 'API reference',
    logLevel: 'Warn',
    router: 'module',
    entryFileName: 'index',
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    useHTMLAnchors: true,
    useHTMLEncodedBrackets: true,
    sanitizeComments: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
  } as TypeDocOptions);
  const project = await app.convert();
  if (project) {
    const packages = listPackages();
    for (const module of project.children ?? []) {
      module.name =
        packages.find(({ manifest }) => manifest.name === module.name)?.specifier ?? module.name;
    }
    await app.generateOutputs(project);
  }
  if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) {
    throw new Error('typedoc found the faults above.');
  }
}
