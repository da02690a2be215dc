import { duration } from './table.ts';

export interface Group {
  readonly title: string;
  readonly bars: readonly { readonly name: string; readonly microseconds: number }[];
}

const WIDTH = 720;
const LEFT = 130;
const ROW = 22;

/** Bars on a logarithmic scale, the first of each group picked out. It follows the colour scheme. */
export function barChart(title: string, groups: readonly Group[]): string {
  const values = groups.flatMap(({ bars }) => bars.map((bar) => Math.log10(bar.microseconds)));
  const [low, high] = [Math.floor(Math.min(...values)), Math.ceil(Math.max(...values))];
  const x = (power: number): number =>
    Math.round(LEFT + ((power - low) / (high - low)) * (WIDTH - LEFT - 70));

  const marks: string[] = [];
  let y = 40;
  for (const group of groups) {
    marks.push(`<text x="16" y="${(y += ROW)}" font-weight="600">${group.title}</text>`);
    group.bars.forEach(({ name, microseconds }, index) => {
      const end = x(Math.log10(microseconds));
      y += ROW;
      marks.push(
        `<text x="16" y="${y}">${name}</text>`,
        `<rect x="${LEFT}" y="${y - 12}" width="${end - LEFT}" height="15" rx="3" class="${index ? 'peer' : 'ours'}"/>`,
        `<text x="${end + 6}" y="${y}">${duration(microseconds)}</text>`,
      );
    });
    y += 8;
  }
  const grid = Array.from({ length: high - low + 1 }, (_, step) => low + step).flatMap((power) => [
    `<path d="M${x(power)} 48V${y}" class="grid"/>`,
    `<text x="${x(power)}" y="${y + 16}" text-anchor="middle">${duration(10 ** power)}</text>`,
  ]);

  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 32}" role="img" font-family="system-ui, sans-serif" font-size="13">
<title>${title}</title>
<style>
text { fill: #1f2328 } .page { fill: #fff } .grid { stroke: #d8dee4 } .peer { fill: #9aa4af } .ours { fill: #0b7a75 }
@media (prefers-color-scheme: dark) { text { fill: #e6edf3 } .page { fill: #0d1117 } .grid { stroke: #30363d } .peer { fill: #59636e } .ours { fill: #3fc7bd } }
</style>
<rect width="100%" height="100%" class="page"/>
<text x="16" y="28" font-size="15" font-weight="600">${title}</text>
${[...grid, ...marks].join('\n')}
</svg>
`;
}
