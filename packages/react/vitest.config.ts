import { join } from 'node:path';
import babel from '@rolldown/plugin-babel';
import react, { reactCompilerPreset } from '@vitejs/plugin-react';
import { conformanceProject } from '../../tests/conformance/project.ts';

// A module imported with `?compiled` goes through React Compiler, which may skip no component.
const compiler = reactCompilerPreset({ panicThreshold: 'all_errors' });
compiler.rolldown.filter = { id: { include: [/\?compiled/] } };

export default conformanceProject(
  { entry: join(import.meta.dirname, 'test/server.tsx'), config: () => ({ plugins: [react()] }) },
  {
    plugins: [react(), babel({ presets: [compiler] })],
    optimizeDeps: { include: ['react-dom/client', 'react/compiler-runtime', 'react-router'] },
    test: { name: 'react', include: ['test/*.test.{ts,tsx}'] },
  },
);
