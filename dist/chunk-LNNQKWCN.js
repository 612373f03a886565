import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  html
} from "./chunk-4QMEZY46.js";
import {
  diffArrays
} from "./chunk-23UBIXGT.js";
import {
  showStrayBytes
} from "./chunk-LMUXCZ7W.js";
import {
  codePointName
} from "./chunk-INZ2SRZ2.js";
import {
  describeNumbers,
  headline
} from "./chunk-P23ZAHRJ.js";
import {
  formatCount,
  plural
} from "./chunk-RCERDZPE.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/report/html/plot.ts
var HEIGHT = 140;
var LABEL_HEIGHT = 22;
var TICKS = 4;
var percent = (share) => `${Number((share * 100).toFixed(3))}%`;
function errorScale(errors) {
  const logarithms = errors.filter((error) => error > 0).map(Math.log10);
  if (logarithms.length === 0) return { powers: [], heightOf: () => 0 };
  const top = Math.ceil(Math.max(...logarithms));
  const span = top - Math.floor(Math.min(...logarithms) - 0.3);
  const stride = Math.ceil(span / TICKS);
  const count = Math.ceil(span / stride);
  return {
    powers: Array.from({ length: count + 1 }, (_, index) => top - index * stride),
    heightOf: (power) => Math.max(0, Math.round(HEIGHT * (1 - (top - power) / (count * stride))))
  };
}
function placeTicks(length) {
  const magnitude = 10 ** Math.max(0, Math.floor(Math.log10(length / TICKS)));
  const stride = magnitude * ([1, 2, 5].find((factor) => factor * magnitude * TICKS >= length) ?? 10);
  return Array.from({ length: Math.ceil(length / stride) }, (_, index) => index * stride);
}
function bars({ errors, differs }, heightOf) {
  const bar = (style, index, height) => html`<rect class="${style}" x="${percent(index / errors.length)}" width="${percent(1 / errors.length)}" y="${HEIGHT - height}" height="${height}"/>`;
  return errors.map((error, index) => {
    const measured = error > 0 && bar(differs[index] ? "beyond" : "within", index, Math.max(2, heightOf(Math.log10(error))));
    return html`${differs[index] && [bar("band", index, HEIGHT), bar("beyond", index, 3)]}${measured}`;
  });
}
function errorPlot(name, plot) {
  const { powers, heightOf } = errorScale(plot.errors);
  const length = plot.errors.length * plot.step;
  const levels = powers.map((power) => {
    const y = HEIGHT - heightOf(power);
    return html`<line x2="100%" y1="${y}" y2="${y}"/><text x="-8" y="${y + 4}" text-anchor="end">${power === 0 ? 1 : `1e${power}`}</text>`;
  });
  const places = placeTicks(length).map((index) => {
    const x = percent((index + 0.5) / length);
    return html`<line x1="${x}" x2="${x}" y1="${HEIGHT}" y2="${HEIGHT + 5}"/><text x="${x}" y="${HEIGHT + 18}" text-anchor="middle">${formatCount(index)}</text>`;
  });
  const each = plot.step > 1 && `, the largest of every ${formatCount(plot.step)} values`;
  const marks = plot.differs.includes(true) && html` <span class="bad">Red, on a shaded band: values differ.</span>`;
  return html`<figure><div class="axes"><svg class="plot" height="${HEIGHT + LABEL_HEIGHT}" shape-rendering="crispEdges" role="img" aria-label="Absolute error along ${name || "the file"}">
${levels}${bars(plot, heightOf)}<line x2="100%" y1="${HEIGHT}" y2="${HEIGHT}"/>${places}
</svg></div><figcaption>Absolute error (log scale) by place, counted from 0${each}.${marks}</figcaption></figure>`;
}

// src/report/html/highlight.ts
var TOKEN = new RegExp("\\d+(?:\\.\\d+)?|\\p{L}[\\p{L}\\p{M}]*|.", "gsu");
var UNSEEN = /[^\P{Cc}\t\n]|[\p{Cf}\p{Cs}\p{Zl}\p{Zp}]|[^\P{Zs} ]/gu;
var MOST_EDITS = 100;
function visible(text) {
  return showStrayBytes(text).replace(UNSEEN, (character) => `\u2039${codePointName(character)}\u203A`);
}
function highlight(baseline, actual) {
  const tokens = (text) => text.match(TOKEN) ?? [];
  const changes = diffArrays(tokens(baseline), tokens(actual), { maxEditLength: MOST_EDITS });
  if (!changes) return [visible(baseline), visible(actual)];
  const parts = changes.map(({ value, added, removed }) => ({ text: visible(value.join("")), added, removed }));
  return [
    parts.map(({ text, added, removed }) => !added && (removed ? html`<del>${text}</del>` : text)),
    parts.map(({ text, added, removed }) => !removed && (added ? html`<ins>${text}</ins>` : text))
  ];
}

// src/report/html/side-by-side.ts
function blocksOf(hunk) {
  const blocks = [];
  let [inBaseline, inActual] = [hunk.baseline_start, hunk.actual_start];
  for (const line of hunk.lines) {
    const [sign, text] = [line[0], line.slice(1)];
    const changed = sign === "-" || sign === "+";
    if (blocks.at(-1)?.changed !== changed) blocks.push({ changed, baseline: [], actual: [] });
    if (sign !== "+") blocks.at(-1)?.baseline.push({ number: inBaseline++, text });
    if (sign !== "-") blocks.at(-1)?.actual.push({ number: inActual++, text });
  }
  return blocks;
}
function marked(baseline, actual) {
  if (baseline !== void 0 && actual !== void 0) return highlight(baseline, actual);
  return [visible(baseline ?? ""), visible(actual ?? "")];
}
function half(line, content, style) {
  if (!line) return html`<td class="absent" colspan="2"></td>`;
  return html`<td class="line ${style}">${line.number}</td><td class="${style}">${content}</td>`;
}
function rowsOf({ changed, baseline, actual }) {
  return Array.from({ length: Math.max(baseline.length, actual.length) }, (_, index) => {
    const [left, right] = [baseline[index], actual[index]];
    const [before, after] = marked(left?.text, right?.text);
    return html`<tr>${half(left, before, changed ? "removed" : "")}${half(right, after, changed ? "added" : "")}</tr>\n`;
  });
}
function diffTable(hunks) {
  const bodies = hunks.map((hunk, index) => {
    const title = hunk.file !== hunks[index - 1]?.file ? hunk.file : index > 0 && "\u22EF";
    const gap = title && html`<tr class="gap"><td colspan="4">${title}</td></tr>`;
    return html`<tbody>${gap}${blocksOf(hunk).map(rowsOf)}</tbody>`;
  });
  return html`<table class="diff">
<colgroup><col class="gutter"><col><col class="gutter"><col></colgroup>
<thead><tr><th colspan="2">Baseline</th><th colspan="2">Actual</th></tr></thead>
${bodies}</table>`;
}
function valueRow({ position, expected, actual, diff_type }) {
  const [before, after] = marked(expected ?? void 0, actual ?? void 0);
  const cell = (value, content, style) => value === null ? html`<td class="absent">absent</td>` : html`<td class="${style}">${content}</td>`;
  const place = html`<td>${visible(position)}<small>${diff_type.replaceAll("_", " ")}</small></td>`;
  return html`<tr>${place}${cell(expected, before, "removed")}${cell(actual, after, "added")}</tr>\n`;
}
function valueTable(differences) {
  return html`<table class="values">
<thead><tr><th>Where</th><th>Baseline</th><th>Actual</th></tr></thead>
<tbody>${differences.map(valueRow)}</tbody></table>`;
}

// src/report/html/comparison-section.ts
var note = (text) => html`<p class="muted">${text}</p>`;
function numberCard(summary) {
  const [title, ...figures] = describeNumbers(summary).map((line) => line.trim());
  return html`<div class="card"><h4 class="${summary.differing > 0 ? "bad" : "good"}">${title}</h4>
<ul class="plain">${figures.map((line) => html`<li>${line}</li>`)}</ul>
${summary.plot && errorPlot(summary.name, summary.plot)}</div>`;
}
function numbersPart({ numbers, unlisted_numbers, differences }) {
  if (numbers.length === 0) return false;
  const examples = differences.filter(({ source }) => source === "numbers");
  const title = `Show ${plural(examples.length, "differing value")}`;
  return html`<h3>Numbers</h3>${numbers.map(numberCard)}
${unlisted_numbers > 0 && note(`${plural(unlisted_numbers, "more set of numbers differs", "more sets of numbers differ")}.`)}
${examples.length > 0 && html`<details><summary>${title}</summary>${valueTable(examples)}</details>`}`;
}
function linesPart({ hunks }) {
  if (hunks.length === 0) return false;
  const isFull = hunks.flatMap(({ lines }) => lines).length >= LIMITS.diffLines;
  return html`<h3>Lines</h3>${diffTable(hunks)}${isFull && note(`The diff stops after ${formatCount(LIMITS.diffLines)} lines.`)}`;
}
function othersPart({ differences }) {
  const others = differences.filter(({ source }) => source === void 0);
  return others.length > 0 && html`<h3>Differences</h3>${valueTable(others)}`;
}
function remainder({ differences, difference_count, hunks }) {
  const more = difference_count - differences.length;
  const lines = hunks.flatMap((hunk) => hunk.lines).length;
  const isAllInDiff = lines > 0 && lines < LIMITS.diffLines && differences.every(({ source }) => source === "hunks");
  return more > 0 && !isAllInDiff && note(`${plural(difference_count, "difference")} in all: ${formatCount(more)} more than are listed.`);
}
function comparisonSection(comparison) {
  const { similarity, warnings } = comparison;
  return html`<section class="comparison">
<h2>${headline(comparison)}</h2>
${similarity !== null && html`<p>Similarity Index: ${similarity.toFixed(2)}</p>`}
${warnings.map((warning) => html`<p class="warning"><strong>Warning:</strong> ${warning}</p>`)}
${othersPart(comparison)}${numbersPart(comparison)}${linesPart(comparison)}${remainder(comparison)}
</section>`;
}

export {
  comparisonSection
};
