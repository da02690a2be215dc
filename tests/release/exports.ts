import ts from 'typescript';
import { builtPaths } from '../checks/samples.ts';

const member = (owner: string, name: string): string => `${owner}.${name}`;

function namesOf(statement: ts.Statement): string[] {
  const [declared] = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement as ts.DeclarationStatement];
  const alias = /\/\/ Exported as (\w+)/.exec(statement.getFullText())?.[1];
  const name = alias ?? declared?.name?.getText() ?? '';
  if (ts.isTypeAliasDeclaration(statement)) return [`type ${name}`];
  if (!ts.isInterfaceDeclaration(statement)) return [`value ${name}`];
  const members = statement.members.flatMap(({ name: key }) =>
    key && (ts.isIdentifier(key) || ts.isStringLiteral(key)) ? member(name, key.text) : [],
  );
  return [`type ${name}`, ...members];
}

/** What a report in `api/` lists, as `value createForm`, `type Form` and `Form.submit`. */
export function reportedNames(report: string): string[] {
  const code = /^## Exports\n+```ts\n([^]*?)^```$/m.exec(report)?.[1] ?? '';
  const file = ts.createSourceFile('report.d.ts', code, ts.ScriptTarget.Latest, true);
  return file.statements.flatMap(namesOf);
}

/** Reads today's build. The function that it returns lists a package as `reportedNames` does. */
export function readBuild(): (specifier: string) => string[] {
  const program = ts.createProgram(Object.values(builtPaths).flat(), {
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: builtPaths,
    types: [],
  });
  const checker = program.getTypeChecker();

  return (specifier) => {
    const file = program.getSourceFile(builtPaths[specifier]?.[0] ?? '');
    const module = file && checker.getSymbolAtLocation(file);
    return (module ? checker.getExportsOfModule(module) : []).flatMap((exported) => {
      const { name, flags } = exported;
      const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const names = symbol.flags & ts.SymbolFlags.Value ? [`value ${name}`] : [];
      if (!(symbol.flags & ts.SymbolFlags.Type)) return names;
      const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
      return [...names, `type ${name}`, ...members.map((each) => member(name, each.name))];
    });
  };
}
