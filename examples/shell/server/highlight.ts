import { html, type Html } from './html.ts';

const TOKEN =
  /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<string>'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`)|(?<keyword>(?<!\.)\b(?:as|async|await|class|const|default|else|export|for|from|function|if|import|let|new|of|return|type)\b(?!:))|\w+|[^]/g;

/** Colours the comments, strings and keywords of a short script. */
export function highlight(source: string): Html {
  return html`${[...source.matchAll(TOKEN)].map(({ 0: text, groups = {} }) => {
    const kind = Object.keys(groups).find((name) => groups[name]);
    return kind ? html`<span class="code-${kind}">${text}</span>` : text;
  })}`;
}
