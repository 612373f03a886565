import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  renderPage
} from "./chunk-ZE5TAFLI.js";
import {
  html,
  trusted
} from "./chunk-4QMEZY46.js";
import {
  failsRun
} from "./chunk-CEVEQCKZ.js";
import "./chunk-INZ2SRZ2.js";
import {
  clip,
  clipStart,
  formatCount,
  plural
} from "./chunk-RCERDZPE.js";
import {
  bundleFile
} from "./chunk-DL27FTZL.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/report/html/report-page.ts
import { readFile } from "node:fs/promises";

// src/report/html/abridge.ts
function rank({ status, flaky, warnings }) {
  if (failsRun(status)) return status === "cancelled" ? 1 : 0;
  if (flaky || status === "inspect") return 2;
  return warnings.length > 0 ? 3 : 4;
}
function tail(output) {
  const length = LIMITS.reportShortText;
  return output.length > length ? clipStart(output, output.length - length) : output;
}
function brief({ file, line, message }) {
  return { file, line, message: clip(message, LIMITS.reportShortText) };
}
function briefAttempt({ number, status, started, duration, return_code }) {
  return { number, status, started, duration, return_code };
}
function briefCase({ name: _, ...result }) {
  return {
    ...result,
    message: result.failures.length > 0 && failsRun(result.status) ? "" : clip(result.message, LIMITS.reportShortText),
    output: tail(result.output),
    failures: result.failures.map(brief),
    warnings: result.warnings.map(brief),
    notes: result.notes?.map(brief),
    attempts: result.attempts.map(briefAttempt)
  };
}
async function fullFinding({ comparison, ...finding }) {
  if (comparison === void 0) return finding;
  const { comparisonSection } = await import("./comparison-section-YOKKJWKG.js");
  return { ...finding, markup: comparisonSection(comparison).toString() };
}
async function fullAttempt(attempt, deciding) {
  const { failures, output } = attempt;
  const messages = (findings) => findings.map(({ message }) => message).join("\n");
  if (output === deciding.output && messages(failures) === messages(deciding.failures)) return briefAttempt(attempt);
  if (attempt.status === "passed") return { ...briefAttempt(attempt), output: tail(output) };
  return { ...briefAttempt(attempt), output, failures: await Promise.all(failures.map(fullFinding)) };
}
async function fullCase(result) {
  return {
    ...briefCase(result),
    output: result.output,
    warnings: result.warnings,
    failures: await Promise.all(result.failures.map(fullFinding)),
    attempts: await Promise.all(result.attempts.map((attempt) => fullAttempt(attempt, result)))
  };
}
async function abridge({ details, shard, ...run }) {
  const shown = [];
  let room = LIMITS.reportDetailLength;
  for (const result of details.toSorted((a, b) => rank(a) - rank(b))) {
    if (result.status === "passed" && !result.flaky && result.warnings.length === 0) shown.push(briefCase(result));
    else if (room <= 0) shown.push({ ...briefCase(result), abridged: true });
    else {
      const full = await fullCase(result);
      room -= JSON.stringify(full).length;
      shown.push(full);
    }
  }
  return { ...run, shard: shard && { index: shard.index, count: shard.count }, details: shown };
}

// src/report/html/report-data.ts
var DATA_ID = "results";

// src/report/html/report-style.ts
var REPORT_STYLE = html`<style>
[hidden] { display: none !important; }
a { color: var(--data); }
:focus-visible { outline: 2px solid var(--data); outline-offset: 1px; }
main > section > h2 { margin: 2rem 0 .5rem; font-size: 1.2rem; }
h1 { margin: 0; }
code, pre { font: 13px/1.55 var(--mono); }
pre { margin: 0; white-space: pre-wrap; tab-size: 4; unicode-bidi: plaintext; }
button, input, select { padding: .3rem .7rem; border: 1px solid var(--rule); border-radius: 6px; background: var(--page); color: inherit; font: inherit; }
button { background: var(--panel); cursor: pointer; white-space: nowrap; }
button[aria-pressed="true"] { border-color: var(--data); box-shadow: inset 0 0 0 1px var(--data); }
button[aria-disabled="true"] { color: var(--muted); cursor: default; }
.link { min-width: 11rem; padding: 0; border: 0; background: none; color: var(--data); text-align: left; white-space: normal; }
.warn { color: var(--warn); }
.row { display: flex; flex-wrap: wrap; align-items: center; gap: .4rem .5rem; margin: .6rem 0; }
.row input { flex: 1 1 14rem; min-width: 0; }
.row select { max-width: 100%; }
.lead { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1rem; }
nav { display: flex; gap: 1rem; margin: .25rem 0; }
.share { display: flex; gap: 2px; height: 8px; margin: .6rem 0 1rem; overflow: hidden; border-radius: 4px; }
.share span { min-width: 4px; background: currentColor; }
#shown { margin-right: auto; }

.case { border: 1px solid var(--rule); border-bottom-width: 0; }
.case:first-child { border-radius: 6px 6px 0 0; }
.case:last-child { border-bottom-width: 1px; border-bottom-left-radius: 6px; border-bottom-right-radius: 6px; }
.case > summary { display: flex; align-items: baseline; gap: .6rem; margin: 0; padding: .4rem .75rem; border-radius: 5px; color: inherit; }
.case > summary::before { content: "▸" / ""; width: .7rem; flex: none; color: var(--muted); }
.case[open] > summary::before { content: "▾" / ""; }
.case > summary:hover, .case[open] > summary { background: var(--panel); }
.status { flex: none; min-width: 4.6rem; font-size: .75rem; font-weight: 700; letter-spacing: .03em; text-transform: uppercase; }
.title { flex: 1; min-width: 0; }
.title > bdi { margin-right: .3rem; font-weight: 600; }
.tag { display: inline-block; padding: 0 .5rem; border: 1px solid var(--rule); border-radius: 1rem; color: var(--muted); font-size: .75rem; }
.tag.warn { border-color: currentColor; color: var(--warn); }
.reason { display: block; overflow: hidden; color: var(--muted); font-size: .85rem; text-overflow: ellipsis; white-space: nowrap; }
.case[open] .reason { display: none; }
.time { flex: none; color: var(--muted); font-size: .85rem; font-variant-numeric: tabular-nums; }
.body { padding: .4rem 1rem 1rem; }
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
.figures td { padding: .3rem .5rem; border-top: 1px solid var(--rule); font: inherit; font-size: .9rem; vertical-align: middle; white-space: normal; }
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

@media (max-width: 40rem) {
  .case > summary { flex-wrap: wrap; gap: 0 .4rem; padding-inline: .5rem; }
  .title { flex-basis: 100%; order: 1; padding-left: 1.1rem; }
  .row input { flex-basis: 100%; }
  .time { margin-left: auto; }
  .body { padding-inline: .5rem; }
}
</style>`;

// src/report/html/report-page.ts
function verdict({ conclusion, total, passed, failed, errors }) {
  if (failed > 0) return `${formatCount(failed)} of ${plural(total, "case")} failed`;
  if (conclusion === "failure") return `The run failed with ${plural(errors.length, "error")}`;
  return total === 0 ? "No cases ran" : `${formatCount(passed)} of ${plural(total, "case")} passed`;
}
function embeddable(data) {
  return JSON.stringify(data).replaceAll("<", "\\u003c").replaceAll("##[", "##\\u005b");
}
async function renderReport(results) {
  const script = (await readFile(bundleFile("report-browser.js"), "utf8")).replaceAll("\r\n", "\n");
  const title = verdict(results);
  const body = html`<h1 class="${results.conclusion === "success" ? "good" : "bad"}">${title}</h1>
<noscript><p>This page needs JavaScript to list the cases. They are also in results.json and junit.xml.</p></noscript>
<script type="application/json" id="${DATA_ID}">${trusted(embeddable(await abridge(results)))}</script>`;
  return renderPage(`${title} \xB7 cli-test`, body, { style: REPORT_STYLE, script });
}
export {
  renderReport
};
