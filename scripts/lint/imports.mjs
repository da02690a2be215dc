// The usual plugins pass over `import type`, and a circle of types is as hard to read as any.
import { readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const known = new Map();

/** The files that `path` imports by a relative name. */
function importsOf(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return [];
  if (known.get(path)?.changedAt !== stats.mtimeMs) {
    const files = ts
      .preProcessFile(readFileSync(path, 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => resolve(dirname(path), fileName));
    known.set(path, { changedAt: stats.mtimeMs, files });
  }
  return known.get(path).files;
}

/** The shortest chain of imports that leads from `start` to `goal`, if there is one. */
function chainBetween(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/** A rule that asks `faultOf(file, imported, options)` about each relative import. */
function importRule(faultOf) {
  return {
    meta: { type: 'problem', schema: false },
    create(context) {
      function check({ source }) {
        if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
        const imported = resolve(dirname(context.filename), source.value);
        const message = faultOf(context.filename, imported, context.options[0]);
        if (message) context.report({ node: source, message });
      }
      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportAllDeclaration: check,
        ExportNamedDeclaration: check,
        TSImportType: check,
      };
    },
  };
}

function circleFault(file, imported) {
  const chain = chainBetween(imported, file)?.map((each) => relative(dirname(file), each));
  return chain && `This import leads back here: ${chain.join(' > ')}.`;
}

/** `layers` lists the folders of `root` from the top down. Those of one layer may share. */
function layerFault(file, imported, { root, layers }) {
  const [from, to] = [file, imported].map((path) => relative(root, path).split(sep)[0]);
  const layerOf = (folder) => layers.findIndex((layer) => layer.includes(folder));
  if (from === to || resolve(dirname(file)) === resolve(root)) return undefined;
  const unlisted = [from, to].find((folder) => layerOf(folder) < 0);
  if (unlisted) return `"${unlisted}" is in none of the layers in eslint.config.js.`;
  return layerOf(to) < layerOf(from)
    ? `${from}/ lies below ${to}/, and may not import it.`
    : undefined;
}

/** An ESLint plugin for the direction of imports, types included. */
export const imports = {
  rules: { 'no-circle': importRule(circleFault), layers: importRule(layerFault) },
};
