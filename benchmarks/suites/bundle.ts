import { ok } from 'node:assert';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { table, type Section } from '../report/table.ts';

interface Entry {
  readonly name: string;
  readonly imports: string;
  /** The size that the project wants, in kB. */
  readonly target?: number;
  /** The size at which the run fails, so that a bundle cannot grow unnoticed. */
  readonly ceiling?: number;
}

const ENTRIES: readonly Entry[] = [
  {
    name: '`createView`',
    imports: "{ createView } from '@keelform/core'",
    target: 16,
    ceiling: 16,
  },
  { name: '`createTextField`', imports: "{ createTextField } from '@keelform/core'", ceiling: 24 },
  {
    name: 'a bound React form',
    imports: "{ useForm, useField, useControl, useFormRef } from '@keelform/react'",
    target: 48,
    ceiling: 73,
  },
  {
    name: 'react-hook-form, with its Zod resolver',
    imports:
      "{ useForm, Controller, useFieldArray } from 'react-hook-form'; " +
      "export { zodResolver } from '@hookform/resolvers/zod'",
  },
  { name: 'TanStack Form', imports: "{ useForm, useField } from '@tanstack/react-form'" },
  { name: 'Formisch', imports: "{ useForm, useField, useFieldArray } from '@formisch/react'" },
  { name: 'Final Form', imports: "{ Form, useField } from 'react-final-form'" },
];

const LIBRARIES = ['xstate', 'unicode-segmenter'];

export async function gzipped(imports: string, without: readonly string[] = []): Promise<number> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export ${imports}`,
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    // No tsconfig, so that its paths do not lead to the source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['react', 'react-dom', 'valibot', 'zod', ...without],
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length / 1000;
}

const kB = (size: number): string => `${size.toFixed(1)} kB`;

export async function bundle(): Promise<Section> {
  const rows = [];
  const verdicts = [];
  for (const { name, imports, target, ceiling } of ENTRIES) {
    const size = await gzipped(imports);
    ok(size <= (ceiling ?? Infinity), `${name} is ${kB(size)}, over its ceiling of ${ceiling} kB.`);
    rows.push([
      name.replace(/^a /, 'A '),
      kB(size),
      ceiling ? kB(await gzipped(imports, LIBRARIES)) : '',
    ]);
    if (!target) continue;
    const work = `Bundle of ${name}`;
    verdicts.push({ work, target: `${target} kB`, measured: kB(size), met: size <= target });
  }
  return { table: table(['', 'Gzipped', 'Without XState and the segmenter'], rows), verdicts };
}
