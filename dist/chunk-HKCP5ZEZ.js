import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  ESCAPE_HINT,
  View,
  contains,
  count,
  countBreaks,
  excerpt,
  failed,
  headOf,
  inOrder,
  lineLabel,
  matches,
  notContains,
  notMatches,
  oddities,
  quote,
  readCodeRule,
  requireWhole,
  value
} from "./chunk-Q642ZBHQ.js";
import {
  firstDifference
} from "./chunk-UOC7ET6F.js";
import {
  neverStarted
} from "./chunk-PFWV464O.js";
import {
  compilePattern
} from "./chunk-BFQQMZHS.js";
import {
  formatCount,
  plural
} from "./chunk-RCERDZPE.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/check/text/lines.ts
var linesOf = (text) => text.replace(/\n$/, "").split("\n");
function equals(wanted, view) {
  const { text } = headOf(view, wanted.length + LIMITS.evidenceChars);
  const [expected, actual] = [linesOf(wanted.replace(/\r\n?/g, "\n")), linesOf(text)];
  const index = firstDifference(expected, actual);
  const [want, got] = [expected[index], actual[index]];
  if (want === got) return void 0;
  const headline = `${view.name} does not equal ${quote(wanted)}`;
  if (text === "") return failed(headline, [`${view.name} was empty`]);
  if (got === void 0)
    return failed(headline, [`it ends after ${lineLabel(view, index)}`, `expected next: ${quote(want ?? "")}`]);
  const column = firstDifference(want ?? "", got);
  return failed(headline, [
    `${lineLabel(view, index + 1)}: ${quote(got, column)}`,
    `expected: ${want === void 0 ? "no more lines" : quote(want, column)}`,
    ...oddities(got)
  ]);
}
function lastFilled(view) {
  let last;
  for (const line of view.lines()) if (line.text.length > LIMITS.lineBytes || line.text.trim() !== "") last = line;
  return last;
}
var show = ({ number, text }) => `line ${formatCount(number)}: ${excerpt(text)}`;
function lastLine(pattern, view) {
  const last = lastFilled(view);
  if (last && compilePattern(pattern).test(requireWhole(last, "last_line").text)) return void 0;
  const evidence = last ? [show(last), ...last.text.includes(pattern) ? [ESCAPE_HINT] : oddities(last.text)] : [`${view.name} was empty or only white space`];
  return failed(`the last line of ${view.name} does not match ${quote(pattern)}`, evidence);
}
function lineCount(rule, view) {
  let [total, isOpen] = [0, false];
  for (const piece of view.pieces()) {
    total += countBreaks(piece);
    isOpen = !piece.endsWith("\n");
  }
  if (isOpen) total++;
  if (readCodeRule(rule)?.accepts(total)) return void 0;
  const last = lastFilled(view);
  return failed(
    `${view.name} has ${plural(total, "line")}, expected ${rule}`,
    last ? [`it ends with ${show(last)}`] : []
  );
}

// src/check/text/probe.ts
var JUDGES = {
  equals,
  contains,
  not_contains: notContains,
  matches,
  not_matches: notMatches,
  in_order: inOrder,
  last_line: lastLine,
  line_count: lineCount,
  count,
  value
};
function judge({ key, wanted }, view) {
  try {
    return JUDGES[key](wanted, view);
  } catch (error) {
    throw error instanceof RangeError ? new Error("a repeat in it covers more text than the engine can track") : error;
  }
}
function doubtAboutEmpty(key, name, reason) {
  const headline = `\`transform\` leaves nothing of ${name} for \`${key}\` to check: ${reason}`;
  if (neverStarted(reason)) return [{ kind: "error", headline }];
  return key === "equals" || key === "line_count" ? [] : [{ kind: "warning", headline }];
}
async function probeText({ text, probe }, { progress }) {
  const view = await View.open(text, progress);
  const remark = judge(probe, view);
  if (view.emptied === void 0) return remark ? [remark] : [];
  if (!remark) return doubtAboutEmpty(probe.key, text.name, view.emptied);
  return [{ ...remark, evidence: [`\`transform\` leaves no line: ${view.emptied}`] }];
}

export {
  probeText
};
