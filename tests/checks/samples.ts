import { basename, join, resolve } from 'node:path';
import ts from 'typescript';
import { listPackages, root, tsconfigOf, typesOf } from '../../scripts/workspace.mjs';

export interface Sample {
  /** The page, from the root. */
  page: string;
  /** The line of the opening fence. */
  line: number;
  extension: string;
  code: string;
}

const packages = listPackages();
const fence = /^([ \t]*)(`{3,})(\w*).*\n([^]*?)^\1\2[ \t]*$/gm;

/** Readers get the built declarations, not the source. */
export const builtPaths: Record<string, string[]> = Object.fromEntries(
  packages.flatMap((each) => [
    [each.manifest.name, [typesOf(each)]],
    [each.specifier, [typesOf(each)]],
  ]),
);

const typescript = ['ts', 'tsx', 'typescript'];

/** The code blocks of a Markdown page that are in one of `languages`. */
export function samplesIn(page: string, markdown: string, languages = typescript): Sample[] {
  return [...markdown.matchAll(fence)]
    .filter(([, , , language = '']) => languages.includes(language))
    .map(({ 3: language = '', 4: code = '', index }) => ({
      page,
      line: markdown.slice(0, index).split('\n').length,
      extension: language === 'typescript' ? 'ts' : language,
      code,
    }));
}

/** A sample compiles as part of the adapter that it imports, or that its page is named after. */
function homeOf({ page, code }: Sample): string {
  const adapters = packages.filter(({ isAdapter }) => isAdapter);
  const adapter =
    adapters.find(({ id }) => new RegExp(`keelform/${id}['"]`).test(code)) ??
    adapters.find(({ id }) => basename(page, '.md') === id || page.startsWith(`packages/${id}/`));
  return adapter?.directory ?? root;
}

function optionsFor(home: string): ts.CompilerOptions {
  const config = ts.getParsedCommandLineOfConfigFile(tsconfigOf(home), undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
  });
  return {
    jsx: ts.JsxEmit.ReactJSX,
    ...config?.options,
    rootDir: root,
    types: ['node'],
    moduleDetection: ts.ModuleDetectionKind.Force,
    paths: builtPaths,
  };
}

function compile(home: string, samples: Sample[]): [Sample, string[]][] {
  const files = new Map(
    samples.map((sample, index) => [join(home, `sample-${index}.${sample.extension}`), sample]),
  );
  const options = optionsFor(home);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(resolve(path))?.code ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);

  return [...files].map(([path, sample]) => {
    const file = program.getSourceFile(path);
    if (!file) throw new Error(`The sample at ${sample.page}:${sample.line} was not compiled.`);
    const found = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    const errors = found.map(({ start = 0, messageText }) => {
      const line = sample.line + 1 + file.getLineAndCharacterOfPosition(start).line;
      return `${sample.page}:${line} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
    return [sample, errors];
  });
}

/** Compiles each sample as a module of its own, and gives its errors with their place in the page. */
export function typeErrors(samples: Sample[]): Map<Sample, string[]> {
  const homes = new Set(samples.map(homeOf));
  const samplesAt = (home: string): Sample[] => samples.filter((each) => homeOf(each) === home);
  return new Map([...homes].flatMap((home) => compile(home, samplesAt(home))));
}
