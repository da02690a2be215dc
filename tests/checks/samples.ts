import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import ts from 'typescript';
import { listPackages, listSuites, root, tsconfigOf } from '../../scripts/workspace.mjs';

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
  packages
    .flatMap(({ entries }) => entries)
    .flatMap(({ name, specifier, types }) => [
      [name, [types]],
      [specifier, [types]],
    ]),
);

const typescript = ['ts', 'tsx', 'typescript'];

/** A block that starts with the path of an app's file quotes it, and is compiled with that app. */
const quoted = /^(?:\/\/|<!--) (examples\/apps\/\S+).*\n/;

/** The files that a Markdown page quotes, each with the text that it shows. */
export function quotesIn(markdown: string): [file: string, text: string][] {
  return [...markdown.matchAll(fence)].flatMap(({ 4: code = '' }) => {
    const [heading, file] = quoted.exec(code) ?? [];
    return heading && file ? [[file, code.slice(heading.length)]] : [];
  });
}

/** The code blocks of a Markdown page that are in one of `languages`, less its quotes. */
export function samplesIn(page: string, markdown: string, languages = typescript): Sample[] {
  return [...markdown.matchAll(fence)]
    .filter(([, , , language = '']) => languages.includes(language))
    .filter(({ 4: code = '' }) => !quoted.test(code))
    .map(({ 3: language = '', 4: code = '', index }) => ({
      page,
      line: markdown.slice(0, index).split('\n').length,
      extension: language === 'typescript' ? 'ts' : language,
      code,
    }));
}

/** A sample compiles as part of the adapter that it imports, or that its page is named after. */
function adapterOf({ page, code }: Sample): string {
  const adapters = packages.filter(({ isAdapter }) => isAdapter);
  const adapter =
    adapters.find(({ id }) => new RegExp(`keelform/${id}['"/]`).test(code)) ??
    adapters.find(({ id }) => basename(page, '.md') === id || page.startsWith(`packages/${id}/`));
  return adapter?.directory ?? root;
}

const suites = listSuites();

/** The suite that installs the libraries which a sample imports and its adapter lacks, if any. */
export function suiteOf(sample: Sample): (typeof suites)[number] | undefined {
  const isAtHand = (name: string): boolean =>
    [root, adapterOf(sample)].some((folder) => existsSync(join(folder, 'node_modules', name)));
  const lacking = [...sample.code.matchAll(/(?:from|import) '((?:@[\w-]+\/)?\w[\w.-]*)['/]/g)]
    .map(([, name = '']) => name)
    .filter((name) => !/^@?keelform\b/.test(name) && !isAtHand(name));
  if (lacking.length === 0) return undefined;
  return suites.find(({ manifest }) =>
    lacking.every((name) => name in { ...manifest.dependencies, ...manifest.devDependencies }),
  );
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
    samples.map((sample, index) => [
      join(suiteOf(sample)?.directory ?? home, `sample-${index}.${sample.extension}`),
      sample,
    ]),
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
  const homes = new Set(samples.map(adapterOf));
  const samplesAt = (home: string): Sample[] => samples.filter((each) => adapterOf(each) === home);
  return new Map([...homes].flatMap((home) => compile(home, samplesAt(home))));
}
