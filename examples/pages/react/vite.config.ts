import { defineConfig } from 'vite';

// Vite compiles JSX by itself. With a configuration of its own, no other framework's plugin does.
export default defineConfig({ oxc: { jsx: { runtime: 'automatic', importSource: 'react' } } });
