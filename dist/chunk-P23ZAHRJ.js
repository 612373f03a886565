import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  clip,
  formatCount,
  indent,
  plural
} from "./chunk-RCERDZPE.js";

// src/compare/describe.ts
var BRIEF = { numberSets: 3, differences: 5, diffLines: 16, values: false };
var NORMAL = { numberSets: 10, differences: 20, diffLines: 100, values: false };
var FULL = { numberSets: Infinity, differences: Infinity, diffLines: Infinity, values: true };
var VALUE_CHARS = 120;
function formatFigure(value, digits = 2) {
  if (value === null) return "infinite";
  const rounded = Number(value.toPrecision(digits));
  return rounded === 0 || rounded >= 0.01 && rounded < 1e5 ? String(rounded) : rounded.toExponential().replace("e+", "e");
}
function formatShare(share) {
  if (share === null) return "all";
  return share < 1e-4 ? "under 0.01%" : `${Number((share * 100).toPrecision(2))}%`;
}
function toleranceOf({ numbers }) {
  const [first] = numbers;
  if (!first || first.rtol === 0 && first.atol === 0) return "";
  return ` (rtol ${formatFigure(first.rtol, 15)}, atol ${formatFigure(first.atol, 15)})`;
}
function headline(comparison) {
  const { actual, baseline, identical, numbers } = comparison;
  if (!identical) return `${actual} differs from ${baseline}${toleranceOf(comparison)}`;
  const [closest] = numbers;
  if (!closest) return `${actual} matches ${baseline}`;
  return `${actual} matches ${baseline}, using ${formatShare(closest.tolerance_used)} of the tolerance${toleranceOf(comparison)}`;
}
function describeNumbers(summary) {
  const { name, compared, differing, worst, passing_rtol, passing_atol } = summary;
  const verdict = differing > 0 ? `${formatCount(differing)} of ${plural(compared, "value")} ${differing === 1 ? "differs" : "differ"}` : `${plural(compared, "value")} within tolerance, using ${formatShare(summary.tolerance_used)} of it`;
  const lines = [name === "" ? verdict : `${name}: ${verdict}`];
  if (!worst) return lines;
  const where = worst.position === "" ? "" : ` at ${worst.position}`;
  lines.push(
    `  worst${where}: ${clip(worst.actual, VALUE_CHARS)}, baseline ${clip(worst.expected, VALUE_CHARS)} (relative error ${formatFigure(worst.relative_error)})`
  );
  lines.push(
    `  largest error: ${formatFigure(summary.max_absolute_error)} absolute, ${formatFigure(summary.max_relative_error)} relative`
  );
  if (differing === 0) return lines;
  const cures = Object.entries({ rtol: passing_rtol, atol: passing_atol }).flatMap(
    ([key, value]) => value === null ? [] : `${key} ${formatFigure(value)}`
  );
  return [
    ...lines,
    cures.length > 0 ? `  would pass with ${cures.join(" or ")}` : "  no tolerance covers a NaN or an infinity"
  ];
}
function describeDifference({ position, expected, actual, diff_type }) {
  const show = (value) => value.trim() === value && value !== "" && !value.includes("\n") ? clip(value, VALUE_CHARS) : JSON.stringify(clip(value, VALUE_CHARS));
  const where = position === "" ? "" : `${position}: `;
  if (expected === null)
    return actual === null ? `${where}${diff_type}` : `${where}not in the baseline (${show(actual)})`;
  if (actual === null) return `${where}missing (the baseline has ${show(expected)})`;
  return `${where}${show(actual)}, baseline ${show(expected)}`;
}
function hunkLines({ baseline_start, actual_start, lines }) {
  const count = (sign) => lines.filter((line) => line.startsWith(" ") || line.startsWith(sign)).length;
  return [`@@ -${baseline_start},${count("-")} +${actual_start},${count("+")} @@`, ...lines];
}
function unifiedDiff({ hunks, baseline, actual }) {
  return hunks.flatMap((hunk, index) => {
    const inside = hunk.file === void 0 ? "" : `/${hunk.file}`;
    const header = index > 0 && hunks[index - 1]?.file === hunk.file ? [] : [`--- ${baseline}${inside}`, `+++ ${actual}${inside}`];
    return [...header, ...hunkLines(hunk)];
  });
}
function describeDetails(comparison, detail) {
  const { identical, baseline, baseline_line, difference_count } = comparison;
  const room = identical && !detail.values ? 1 : detail.numberSets;
  const sets = comparison.numbers.filter(({ differing }) => identical || differing > 0).slice(0, room);
  const listed = comparison.differences.filter(({ source }) => source === void 0).slice(0, detail.differences);
  const values = detail.values ? comparison.differences.filter(({ source }) => source === "numbers") : [];
  const diff = unifiedDiff(comparison);
  const inDiff = diff.length > detail.diffLines ? 0 : comparison.differences.filter(({ source }) => source === "hunks").length;
  const told = sets.reduce((sum, { differing }) => sum + differing, listed.length + inDiff);
  return [
    ...baseline_line === void 0 || identical ? [] : [`first difference at ${baseline}:${baseline_line}`],
    ...sets.flatMap(describeNumbers),
    ...values.map((value) => indent(describeDifference(value))),
    ...listed.map(describeDifference),
    ...diff.slice(0, detail.diffLines),
    ...told < difference_count ? [`${plural(difference_count, "difference")} in all`] : []
  ];
}

export {
  BRIEF,
  NORMAL,
  FULL,
  headline,
  describeNumbers,
  describeDetails
};
