import { html } from './html.ts';

export const REPORT_STYLE = html`<style>
[hidden] { display: none !important; }
a { color: var(--data); }
:focus-visible { outline: 2px solid var(--data); outline-offset: 1px; }
main > section > h2 { margin: 2rem 0 .5rem; font-size: 1.2rem; }
h1 { margin: 0; }
code, pre { font: 13px/1.55 var(--mono); }
pre { margin: 0; white-space: pre-wrap; tab-size: 4; unicode-bidi: plaintext; }
button, input, select { padding: .3rem .7rem; border: 1px solid var(--rule); border-radius: 6px; background: var(--page); color: inherit; font: inherit; }
button { baseline-source: first; background: var(--panel); cursor: pointer; white-space: nowrap; }
button[aria-pressed="true"] { border-color: var(--data); box-shadow: inset 0 0 0 1px var(--data); }
button[aria-disabled="true"] { color: var(--muted); cursor: default; }
.link { padding: 0; border: 0; background: none; color: var(--data); text-align: left; white-space: normal; }
.link:hover { text-decoration: underline; }
.figures .link { min-width: 11rem; }
.warn { color: var(--warn); }
.row { display: flex; flex-wrap: wrap; align-items: center; gap: .4rem .5rem; margin: .6rem 0; }
.row input { flex: 1 1 14rem; min-width: 0; }
.row select { max-width: 100%; }
.lead { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1rem; }
nav { display: flex; gap: 1rem; margin: .25rem 0; }
.share { display: flex; gap: 2px; height: 8px; margin: .6rem 0 1rem; overflow: hidden; border-radius: 4px; }
.share span { min-width: 4px; background: currentColor; }
#shown { margin-right: auto; }

:is(#causes, #rising) > h2 { margin: 1rem 0 .4rem; font-size: 1.05rem; }
.rows { border: 1px solid var(--rule); border-radius: 6px; font-size: .9rem; }
.rows > li { padding: .35rem .75rem; }
.rows > li + li { border-top: 1px solid var(--rule); }
.group { display: grid; grid-template-columns: minmax(7rem, auto) 1fr auto; align-items: baseline; gap: 0 1rem; cursor: pointer; }
.group:hover, .group:has([aria-pressed="true"]) { background: var(--panel); }
.group:has([aria-pressed="true"]) { box-shadow: inset 3px 0 var(--data); }
.group .status { width: auto; font-size: .8rem; text-transform: uppercase; }
.group .cause { box-shadow: none; color: inherit; font-weight: 600; }
.what, .named { display: flex; flex-wrap: wrap; gap: 0 .9rem; }
.range { color: var(--bad); }
.news { text-align: right; }
#rising li { display: flex; flex-wrap: wrap; gap: 0 1rem; }
#rising li > span { margin-left: auto; }
#list { margin-top: 1.5rem; scroll-margin-top: 1rem; }

#cases { table-layout: auto; font-size: .9rem; }
#cases > thead th { position: sticky; top: -1px; z-index: 1; padding: 0; }
#cases > thead button { width: 100%; padding: .35rem .5rem; border: 0; border-radius: 0; text-align: inherit; }
#cases > thead button::after { content: "↕" / ""; display: inline-block; width: 1rem; color: var(--muted); font-weight: 400; text-align: right; }
#cases [aria-sort] button::after { content: "↑" / ""; color: var(--data); }
#cases [aria-sort="descending"] button::after { content: "↓" / ""; }
#cases [aria-sort] button { color: var(--data); }
.case { border-top: 1px solid var(--rule); }
.case, .case :is(button, summary) { scroll-margin-top: 2.2rem; }
[data-toggle] { cursor: pointer; }
[data-toggle]:hover, .open > [data-toggle] { background: var(--panel); }
[data-toggle] > td { padding: .3rem .5rem; vertical-align: baseline; }
.status, .figure { width: 0; white-space: nowrap; }
.figure { font-variant-numeric: tabular-nums; text-align: right; }
.status b { font-size: .75rem; letter-spacing: .03em; text-transform: uppercase; }
td.status::before { content: "▸" / ""; display: inline-block; width: 1rem; color: var(--muted); }
.open td.status::before { content: "▾" / ""; }
td.name button { margin-right: .3rem; padding: 0; border: 0; background: none; font-weight: 600; text-align: left; white-space: normal; user-select: text; }
.name { min-width: 14rem; }
.reason { max-width: 0; width: 45%; }
.name:has(+ .reason) { width: 30%; }
.reason div { overflow: hidden; color: var(--muted); text-overflow: ellipsis; white-space: nowrap; }
.tag { display: inline-block; padding: 0 .5rem; border: 1px solid var(--rule); border-radius: 1rem; color: var(--muted); font-size: .75rem; }
.tag:is(.warn, .bad) { border-color: currentColor; }
.tag.warn { color: var(--warn); }
.tag.bad { color: var(--bad); }
.body { max-width: 0; padding: .4rem 1rem 1rem; font-size: 15px; }
.body h3 { margin: .9rem 0 .3rem; font-size: .85rem; }
.body > .muted, .body summary { margin: .4rem 0; font-size: .85rem; }
.finding { margin: .5rem 0; padding: .4rem .75rem; border-left: 4px solid currentColor; background: var(--panel); }
.finding pre { color: var(--text); }
.finding code { color: var(--muted); }
.comparison > h2 { display: none; }
.text { max-height: 22rem; padding: .5rem .75rem; overflow: auto; border-radius: 6px; background: var(--panel); }
.rerun { display: flex; align-items: start; gap: .5rem; }
.rerun pre { flex: 1; min-width: 0; }
.wide { overflow-x: auto; }
.figures { table-layout: auto; }
.figures td { padding: .3rem .5rem; border-top: 1px solid var(--rule); font-size: .9rem; vertical-align: middle; }
.figures td, .figures th { min-width: 5.5rem; }
.spark { display: block; overflow: visible; color: var(--data); }
.spark.bad { color: var(--bad); }
.spark polyline { fill: none; stroke: var(--muted); stroke-width: 1.5; }
.spark polygon { fill: currentColor; opacity: .15; }
.spark circle { fill: currentColor; }

.lanes { max-height: 30rem; overflow-y: auto; }
.lane { display: flex; align-items: center; margin: 2px 0; color: var(--muted); font-size: 12px; }
.lane > span { flex: none; width: 4rem; }
.track { position: relative; flex: 1; height: 24px; overflow: hidden; background: var(--panel); }
.track div { container-type: inline-size; position: absolute; height: 100%; min-width: 2px; overflow: hidden; background: currentColor; box-shadow: inset -1px 0 var(--page); cursor: pointer; line-height: 24px; white-space: nowrap; }
.track .bad { z-index: 1; min-width: 4px; }
.track span { display: block; padding: 0 .3rem; overflow: hidden; color: var(--page); text-overflow: ellipsis; }
@container (max-width: 2.5rem) { .track span { display: none; } }
.ticks { display: flex; justify-content: space-between; margin-left: 4rem; color: var(--muted); font-size: 12px; }
.ticks span { display: flex; justify-content: center; width: 0; white-space: nowrap; }
.ticks :first-child { justify-content: start; }
.ticks :last-child { justify-content: end; }

@media (max-width: 52rem) {
  .group { display: flex; flex-wrap: wrap; justify-content: space-between; }
  .what { flex-basis: 100%; order: 1; }
  #cases, #cases > *, .case > tr, .body { display: block; max-width: none; }
  #cases > thead tr, .case > [data-toggle] { display: flex; flex-wrap: wrap; align-items: baseline; }
  #cases > thead tr { background: var(--panel); }
  #cases > thead th, #cases [data-toggle] > td { width: auto; min-width: 0; max-width: none; border: 0; }
  [data-toggle] > td { padding: 0; }
  .case > [data-toggle] { gap: 0 .6rem; padding: .35rem .5rem; }
  td.status { margin-right: auto; }
  td.name, td.reason { flex-basis: 100%; order: 1; padding-left: 1rem; }
  td.figure:empty, .open td.reason { display: none; }
  .body { padding-inline: .5rem; }
}
@media (max-width: 40rem) {
  /* The names go above the last four columns, which hold the figures. */
  .figures tr { display: flex; flex-wrap: wrap; align-items: center; }
  .figures tr + tr { border-top: 1px solid var(--rule); }
  .figures td, .figures th { flex: 1; min-width: 0; padding: .15rem .3rem; border: 0; font-size: .8rem; }
  .figures thead tr { background: var(--panel); }
  .figures td:nth-last-child(n + 5) { flex-basis: 100%; }
  .figures th:nth-last-child(n + 5) { display: none; }
  .figures tr > :last-child:nth-child(n + 5) { flex: 0 0 8.2rem; }
}
</style>`;
