import { createCompilerHost, NgtscProgram, readConfiguration } from '@angular/compiler-cli';
import type { Plugin } from 'vite';

/**
 * Compiles decorated classes ahead of time, for the tests and the gallery: signal inputs do not
 * work without it. Angular's own packages stay partial, so a page also imports `@angular/compiler`.
 *
 * @param compilationMode - `partial` compiles as the published package is, for any Angular to link.
 */
export function angular(compilationMode: 'full' | 'partial' = 'full'): Plugin {
  const { options } = readConfiguration(import.meta.dirname, {
    compilationMode,
    noEmit: false,
    inlineSourceMap: true,
    inlineSources: true,
  });
  let program: NgtscProgram | undefined;

  return {
    name: 'angular',
    enforce: 'pre',
    watchChange: () => void (program = undefined),
    transform(code, id) {
      if (!id.endsWith('.ts') || !/^\s*@(Component|Directive|Injectable)\(/m.test(code)) return;
      if (!program?.getTsProgram().getSourceFile(id)) {
        program = new NgtscProgram([id], options, createCompilerHost({ options }));
      }
      const typescript = program.getTsProgram();
      const { transformers } = program.compiler.prepareEmit();
      let output = '';
      const write = (_: string, text: string): void => void (output = text);
      typescript.emit(typescript.getSourceFile(id), write, undefined, false, transformers);
      const [compiled = '', map = ''] = output.split(/\/\/# sourceMappingURL=.*base64,/);
      return { code: compiled, map: Buffer.from(map, 'base64').toString() };
    },
  };
}
