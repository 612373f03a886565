import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  openText,
  sourceOf
} from "./chunk-2VRDPUOZ.js";

// src/compare/range.ts
function requireOrder(unit, start = 1, end = Infinity) {
  if (end < start) throw new Error(`end_${unit} (${end}) is before start_${unit} (${start})`);
}
function* selectLines(pieces, first, last, progress) {
  let line = 1;
  const ends = /\r\n?|\n/g;
  for (const piece of pieces) {
    progress();
    ends.lastIndex = 0;
    let from = line >= first ? 0 : piece.length;
    while (line <= last && (line < first || last < Infinity) && ends.test(piece)) {
      if (++line === first) from = ends.lastIndex;
    }
    const selected = piece.slice(from, line > last ? ends.lastIndex : void 0);
    if (selected !== "") yield selected;
    if (line > last) return;
  }
}
function* selectColumns(pieces, first, last) {
  let column = 0;
  const isCut = () => column >= last || column < first - 1;
  for (const piece of pieces) {
    let kept = "";
    for (const [, text = "", end] of piece.matchAll(/([^\r\n]*)(\r\n?|\n)?/g)) {
      const characters = /[\ud800-\udbff]/.test(text) ? [...text] : text;
      const part = characters.slice(Math.max(0, first - 1 - column), Math.max(0, last - column));
      kept += typeof part === "string" ? part : part.join("");
      column += characters.length;
      if (end === void 0) continue;
      kept += isCut() ? "\n" : end;
      column = 0;
    }
    if (kept !== "") yield kept;
  }
  if (column > 0 && (column >= last || column < first)) yield "\n";
}
function holds(source, pattern) {
  for (const piece of source.strings()) if (pattern.test(piece)) return true;
  return false;
}
async function rangedTexts(pair, options, recorder, declared = {}) {
  const { start_line: firstLine = 1, end_line = Infinity, start_column = 1, end_column = Infinity } = options;
  requireOrder("line", firstLine, end_line);
  requireOrder("column", start_column, end_column);
  const open = async (side) => {
    const whole = await openText(pair[side], options, declared[side]);
    const lines = () => selectLines(whole.strings(), firstLine, end_line, recorder.progress);
    if (start_column > 1 || end_column < Infinity)
      return sourceOf(() => selectColumns(lines(), start_column, end_column));
    return firstLine > 1 || end_line < Infinity ? sourceOf(lines) : whole;
  };
  const [baseline, actual] = [await open("baseline"), await open("actual")];
  const both = `both ${pair.baseline.name} and ${pair.actual.name}`;
  const [inBaseline, inActual] = [baseline, actual].map((source) => firstLine === 1 || holds(source, /./s));
  if (!inBaseline && !inActual) throw new Error(`start_line (${firstLine}) is past the end of ${both}`);
  if (!inBaseline || !inActual) {
    const [reaches, ends] = ["a file that reaches this line", "a file that ends before this line"];
    recorder.differ({
      position: `line ${firstLine}`,
      expected: inBaseline ? reaches : ends,
      actual: inActual ? reaches : ends,
      diff_type: "range"
    });
    if (inBaseline) recorder.baselineLine = firstLine;
    return void 0;
  }
  if (start_column > 1 && ![baseline, actual].some((source) => holds(source, /[^\r\n]/))) {
    throw new Error(`start_column (${start_column}) is past the end of every compared line of ${both}`);
  }
  return { baseline, actual, firstLine };
}

export {
  requireOrder,
  rangedTexts
};
