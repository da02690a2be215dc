export const styles = /* css */ `
:host { all: initial; display: block; }
:host > * {
  color-scheme: light dark;
  --page: light-dark(#f6f5f1, #0d1417);
  --surface: light-dark(#ffffff, #151f23);
  --muted: light-dark(#526168, #9badb2);
  --line: light-dark(#dfded6, #26353a);
  --accent: light-dark(#0b6b66, #5fd4c5);
  --on-accent: light-dark(#ffffff, #06211f);
  --danger: light-dark(#b3261e, #ff9d94);
  --warning: light-dark(#8a4b00, #f2c078);
  --mono: 12px / 1.55 ui-monospace, 'SF Mono', 'Cascadia Code', Menlo, 'DejaVu Sans Mono', monospace;
  direction: ltr;
  color: light-dark(#14232a, #e6eeee);
  font: 13px / 1.55 system-ui, sans-serif;
  overflow-wrap: anywhere;
}
* { box-sizing: border-box; }
h2, h3, h4, p, ul, ol, dl, dd { margin: 0; padding: 0; list-style: none; }
h2, h3 { font-size: 15px; font-weight: 650; }
h4 { margin-bottom: 4px; color: var(--muted); font-size: 12px; font-weight: 400; }
code, time { font: var(--mono); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
[hidden] { display: none !important; }

.drawer {
  position: fixed; right: 12px; bottom: 12px; z-index: 2147483647;
  max-height: min(80vh, 720px); overflow: auto; overscroll-behavior: contain;
  border: 1px solid var(--line); border-radius: 16px; background: var(--page);
  box-shadow: 0 8px 32px -8px #0006;
}
.drawer[open] { width: min(368px, 100vw - 24px); }
.drawer > .cards { padding: 0 8px 8px; }
summary {
  position: sticky; top: 0; padding: 8px 16px; border-radius: 16px;
  background: var(--page); color: var(--accent); cursor: pointer;
}
summary h2 { display: inline; }
@media print { .drawer { display: none; } }

.cards { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; }
.card { border: 1px solid var(--line); border-radius: 16px; background: var(--surface); }
.card > :not(.parts), .parts > * { padding: 12px 16px; }
.card > :not(h3, .parts), .parts > * { border-top: 1px solid var(--line); }
.line { display: flex; align-items: baseline; justify-content: space-between; gap: 16px; }
.line > :first-child { flex: none; max-width: 60%; }
.value { font: var(--mono); text-align: end; white-space: pre-wrap; unicode-bidi: isolate; }
.muted, .chart-status, dt { color: var(--muted); }
.error { color: var(--danger); }
.warning { color: var(--warning); }
.badges { display: flex; flex-wrap: wrap; gap: 4px; }
.badge {
  flex: none; padding: 0 6px; border: 1px solid var(--line); border-radius: 12px;
  color: var(--muted); font-size: 11px;
}
.badge.lit { border-color: var(--accent); background: var(--accent); color: var(--on-accent); }

.snapshot { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 4px 16px; font: var(--mono); }
.fields li + li { margin-top: 6px; }
.fields input { width: 100%; margin-bottom: 8px; padding: 4px 8px; font: inherit; }
.changes li { display: flex; align-items: baseline; gap: 8px; margin-top: 2px; }
.changes time { flex: none; margin-left: auto; }
.views li { margin-top: 4px; }
.views ul ul { margin-left: 4px; padding-left: 12px; border-left: 1px solid var(--line); }

.chart > .line { margin-bottom: 8px; font-size: 12px; }
.chart-regions { display: grid; gap: 8px; }
.chart-regions > li > span { display: block; margin-bottom: 2px; color: var(--muted); font-size: 12px; }
.chart-states { display: flex; flex-wrap: wrap; align-items: start; gap: 4px; }
.chart-states > li {
  padding: 2px 8px; border: 1px solid var(--line); border-radius: 12px;
  color: var(--muted); font-size: 12px;
}
.chart-states > li:has(ul) { flex-basis: 100%; padding-block: 4px 9px; }
.chart-states > li > ul { margin-top: 4px; }
.chart-states > [aria-current] { border-color: var(--accent); color: var(--accent); }
.chart-states > [aria-current]:not(:has(ul)) { background: var(--accent); color: var(--on-accent); }
@media (forced-colors: active) { .chart-states > [aria-current]:not(:has(ul)) { outline: 2px solid; } }
/* Until an actor starts, its machine's initial states stand for it. */
.chart:not([data-started]) [data-initial]:not(.chart-regions > *, li:not([data-initial]) *) {
  border: 1px dashed var(--accent); color: var(--accent);
}
`;
