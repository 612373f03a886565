import { html } from './html.ts';

export const STYLE = html`<style>
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f6f8fa; --rule: #d1d9e0; --text: #1f2328; --muted: #59636e;
  --good: #1a7f37; --bad: #cf222e; --warn: #9a6700; --data: #0969da;
  --removed: #ffebe9; --removed-mark: #ffbcb8; --added: #dafbe1; --added-mark: #9be9ae;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --panel: #151b23; --rule: #3d444d; --text: #f0f6fc; --muted: #9198a1;
    --good: #3fb950; --bad: #ff7b72; --warn: #d29922; --data: #4493f8;
    --removed: #2d1618; --removed-mark: #7d2b2b; --added: #12261e; --added-mark: #1d5a2e;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 76rem; margin: 0 auto; padding: 1.5rem; overflow-wrap: anywhere; }
h1 { margin: 0 0 .5rem; font-size: 1.6rem; }
h2 { margin: 0; font-size: 1.05rem; }
h3 { margin: 1.5rem 0 .5rem; font-size: 1rem; }
h4 { margin: 0 0 .25rem; font: 600 .95rem var(--mono); }
p { margin: .25rem 0; }
summary { margin: .75rem 0 .5rem; color: var(--muted); cursor: pointer; }
.good { color: var(--good); }
.bad { color: var(--bad); }
.muted { color: var(--muted); }
.n { white-space: nowrap; }
.warning { margin: .5rem 0; padding: .4rem .75rem; border-left: 4px solid var(--warn); background: var(--panel); }
.card { margin: .75rem 0; padding: .75rem 1rem; border: 1px solid var(--rule); border-radius: 6px; }
.card li { padding-left: 1rem; text-indent: -1rem; }
.plain { margin: 0; padding: 0; list-style: none; }

table { width: 100%; border: 1px solid var(--rule); border-collapse: collapse; table-layout: fixed; }
th, td { padding: .1rem .5rem; text-align: left; vertical-align: top; }
thead th { padding: .35rem .5rem; border-bottom: 1px solid var(--rule); background: var(--panel); font-size: .85rem; }
.diff td, .values td { font: 13px/1.55 var(--mono); white-space: pre-wrap; unicode-bidi: isolate; tab-size: 4; }
.values td { padding: .3rem .5rem; border-top: 1px solid var(--rule); }
.values small { display: block; color: var(--muted); font-family: system-ui, sans-serif; }
.gutter { width: 4.5rem; }
.line { color: var(--muted); text-align: right; white-space: nowrap; user-select: none; }
.gap td, .absent { background: var(--panel); color: var(--muted); }
.removed { background: var(--removed); }
.added { background: var(--added); }
del, ins { border-radius: 2px; text-decoration: none; }
del { background: var(--removed-mark); }
ins { background: var(--added-mark); }

figure { margin: .5rem 0 0; }
figcaption { color: var(--muted); font-size: .85rem; }
.picture { display: block; width: 30rem; max-width: 100%; max-height: 30rem; object-fit: contain; object-position: left; image-rendering: pixelated; }
.plot { display: block; width: 100%; overflow: visible; }
.plot text { fill: var(--muted); font-size: 12px; }
.plot line { stroke: var(--rule); }
.plot .within { fill: var(--data); }
.plot .beyond { fill: var(--bad); }
.plot .band { fill: var(--removed); }
.axes { padding: .5rem 1.5rem 0 3.5rem; }

@media (max-width: 40rem) {
  main { padding: .75rem; }
  .diff td, .values td { padding-inline: .25rem; font-size: 12px; }
  /* Half of the width is too little for a number, so the baseline goes above the actual file. */
  .diff, .values, :is(.diff, .values) :is(thead, tbody) { display: block; }
  :is(.diff, .values) colgroup, .diff .absent, .diff .same:nth-child(n + 3), .values th:first-child { display: none; }
  :is(.diff, .values) tbody tr { display: grid; grid-template-columns: minmax(2.5rem, auto) 1fr; }
  :is(.diff, .values) thead tr { display: flex; }
  :is(.diff, .values) th { flex: 1; background: var(--removed); }
  :is(.diff, .values) th:last-child { background: var(--added); }
  .gap td, .values td { grid-column: span 2; }
  .values td + td { border-top: 0; }
  .removed:not(.line)::before, :is(.diff, .values) th:nth-last-child(2)::before { content: "− "; }
  .added:not(.line)::before, :is(.diff, .values) th:last-child::before { content: "+ "; }
  .same:not(.line)::before { content: "  "; }
  .card { padding: .5rem; }
}
</style>`;
