import { defineConfig } from 'vite';
import { angular } from '../../../packages/angular/vite-plugin.ts';

export default defineConfig({ plugins: [angular()] });
