import { resolve, sep } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const byName = ([a], [b]) => (a < b ? -1 : 1);

function statementOf(declaration) {
  return ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
}

function print(symbol) {
  return (symbol.declarations ?? [])
    .map(statementOf)
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .map((text) => text.replace(/^(export )?(default )?(declare )?/, ''))
    .join('\n');
}

/** The exports of a built package's entry, and the declarations of its own that they lead to. */
export function readApi(pkg, { types: path }) {
  const program = ts.createProgram([path], {
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  });
  const file = program.getSourceFile(path);
  if (!file) throw new Error(`${path} is missing. Run "npm run build".`);
  const checker = program.getTypeChecker();
  const follow = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOwnStatement = (node) =>
    resolve(node.getSourceFile().fileName).startsWith(pkg.dist + sep) &&
    statementOf(node).parent === node.getSourceFile();

  const module = checker.getSymbolAtLocation(file);
  const exported = (module ? checker.getExportsOfModule(module) : [])
    .map((symbol) => [symbol.name, follow(symbol)])
    .sort(byName);

  const reached = new Set(exported.map(([, symbol]) => symbol));
  const unexported = [];
  const visit = (node) => {
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = found && follow(found);
    if (symbol && !reached.has(symbol) && symbol.declarations?.some(isOwnStatement)) {
      reached.add(symbol);
      unexported.push([symbol.name, symbol]);
    }
    ts.forEachChild(node, visit);
  };
  for (const symbol of reached) symbol.declarations?.filter(isOwnStatement).forEach(visit);
  return { exported, unexported: unexported.sort(byName) };
}

function section(title, symbols) {
  if (symbols.length === 0) return [];
  const declarations = symbols.map(([name, symbol]) =>
    name === symbol.name ? print(symbol) : `// Exported as ${name}\n${print(symbol)}`,
  );
  return [`## ${title}`, `\`\`\`ts\n${declarations.join('\n\n')}\n\`\`\``];
}

/** A package's public surface, sorted and without comments, so that only a real change shows. */
export function apiReport(name, { exported, unexported }) {
  const parts = [
    `# ${name}`,
    'Generated from the built declarations by `npm run generate`.',
    ...section('Exports', exported),
    ...section('Not exported, but part of the types above', unexported),
  ];
  return `${parts.join('\n\n')}\n`;
}
