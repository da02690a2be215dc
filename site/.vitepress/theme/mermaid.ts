import type { Mermaid } from 'mermaid';
import { withBase } from 'vitepress';

let loading: Promise<Mermaid> | undefined;
let drawn = 0;

/** It is large, so only a page with a chart loads it. */
function load(): Promise<Mermaid> {
  return (loading ??= new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = withBase('/mermaid.js');
    script.onload = () => resolve((globalThis as unknown as { mermaid: Mermaid }).mermaid);
    script.onerror = () => {
      loading = undefined;
      reject(new Error('Mermaid did not load.'));
    };
    document.head.append(script);
  }));
}

/** A chart as SVG, at a fixed size: shrunk to a phone's width it could not be read. */
export async function drawChart(source: string, isDark: boolean): Promise<string> {
  const mermaid = await load();
  const size = { useMaxWidth: false };
  mermaid.initialize({
    startOnLoad: false,
    theme: isDark ? 'dark' : 'neutral',
    themeVariables: { edgeLabelBackground: isDark ? '#1b1b1f' : '#ffffff' },
    fontFamily: 'system-ui, sans-serif',
    state: size,
    flowchart: size,
  });
  return (await mermaid.render(`chart-${++drawn}`, source)).svg;
}
