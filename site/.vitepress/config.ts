import { slug } from 'github-slugger';
import { defineConfig, type MarkdownRenderer } from 'vitepress';
import llms from 'vitepress-plugin-llms';
import { readManifest, root } from '../../scripts/workspace.mjs';
import { OUTPUT, PAGES } from '../folders.ts';
import { sidebar } from '../navigation.ts';

const { description } = readManifest(root);

function adaptRenderer({ renderer: { rules } }: MarkdownRenderer): void {
  const { fence } = rules;
  rules.fence = (tokens, index, ...rest) => {
    const { info, content } = tokens[index];
    if (info.trim() === 'mermaid') return `<StateChart source="${encodeURIComponent(content)}" />`;
    return fence?.(tokens, index, ...rest) ?? '';
  };
  // The pages are plain Markdown, in which Vue's braces mean nothing.
  for (const name of ['text', 'code_inline']) {
    const render = rules[name];
    rules[name] = (...args) => render?.(...args).replaceAll('{{', '&#123;&#123;') ?? '';
  }
}

export default defineConfig({
  title: 'Keelform',
  description,
  lang: 'en',
  srcDir: PAGES,
  outDir: OUTPUT,
  cacheDir: '.cache/vitepress',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  // The manual tells of addresses such as a development server's.
  ignoreDeadLinks: 'localhostLinks',
  markdown: {
    // A link to a heading works here as it does on GitHub.
    anchor: { slugify: slug },
    attrs: { disable: true },
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
    config: adaptRenderer,
  },
  themeConfig: {
    nav: [
      { text: 'Get started', link: '/getting-started' },
      { text: 'API reference', link: '/reference/' },
    ],
    sidebar: sidebar(),
    outline: [2, 3],
    search: { provider: 'local' },
  },
  vite: {
    build: { chunkSizeWarningLimit: 4096 },
    plugins: [
      llms({ title: 'Keelform', description, ignoreFiles: ['source/**'], injectLLMHint: false }),
    ],
  },
});
