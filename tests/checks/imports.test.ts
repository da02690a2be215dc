import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { imports } from '../../scripts/lint/imports.mjs';
import { temporaryFolder } from '../support/pack.ts';

const folder = temporaryFolder();

async function lint(name, files) {
  const root = join(folder, name);
  for (const [path, code] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), code);
  }
  const layers = [['form', 'parse'], ['store']];
  const overrideConfig = {
    files: ['**/*.ts'],
    languageOptions: { parser: tseslint.parser },
    plugins: { imports },
    rules: { 'imports/no-circle': 'error', 'imports/layers': ['error', { root, layers }] },
  };
  const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig });
  const results = await eslint.lintFiles(Object.keys(files));
  return results.flatMap(({ messages }) => messages.map(({ message }) => message)).sort();
}

test('imports may point down, and across a layer', async () => {
  const files = {
    'index.ts': "export * from './parse/a.ts';",
    'parse/a.ts': "import '../form/a.ts'; import '../store/a.ts';",
    'form/a.ts': "import '../store/a.ts';",
    'store/a.ts': '',
  };
  expect(await lint('sound', files)).toEqual([]);
});

test('a circle is refused, also through types and re-exports', async () => {
  const files = {
    'form/a.ts': "import type { B } from './b.ts';",
    'form/b.ts': "export * from './c.ts';",
    'form/c.ts': "export type B = import('./a.ts').A;",
  };
  expect(await lint('circle', files)).toEqual([
    'This import leads back here: a.ts > b.ts > c.ts.',
    'This import leads back here: b.ts > c.ts > a.ts.',
    'This import leads back here: c.ts > a.ts > b.ts.',
  ]);
});

test('an import that points up is refused, and so is a folder that is in no layer', async () => {
  const files = {
    'store/a.ts': "import type { A } from '../form/a.ts';",
    'form/a.ts': '',
    'new/a.ts': "import '../form/a.ts';",
  };
  expect(await lint('layers', files)).toEqual([
    '"new" is in none of the layers in eslint.config.js.',
    'store/ lies below form/, and may not import it.',
  ]);
});
