import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  decoderFactory,
  guessingDecoder,
  plainName
} from "./chunk-LMUU6SFK.js";
import {
  BlockFile
} from "./chunk-VOIL5R24.js";
import {
  detectEncoding
} from "./chunk-BBGBYNLW.js";
import {
  KIB
} from "./chunk-MQTXVM5Q.js";

// src/compare/source.ts
var BLOCK_BYTES = 64 * KIB;
var HEAD_BYTES = 4 * KIB;
var CR = 13;
function sourceOf(pieces) {
  return {
    *bytes(reused) {
      for (const piece of pieces(reused)) yield typeof piece === "string" ? Buffer.from(piece) : piece;
    },
    *strings() {
      for (const piece of pieces(Buffer.allocUnsafe(BLOCK_BYTES))) yield piece.toString();
    }
  };
}
function wholeLength(block) {
  if (block.at(-1) === CR) return block.length - 1;
  const lead = block.subarray(-3).findLastIndex((byte) => byte >= 192);
  return lead < 0 ? block.length : block.length - 3 + lead;
}
function* decodeFile(side, start, decode, reused) {
  const file = new BlockFile(side);
  try {
    let heldReturn = "";
    for (let position = start, isLast = false; !isLast; ) {
      const buffer = reused ?? Buffer.allocUnsafe(BLOCK_BYTES);
      const read = file.read(buffer, position);
      isLast = read.length < buffer.length;
      const block = isLast ? read : read.subarray(0, wholeLength(read));
      position += block.length;
      let piece = decode(block, isLast);
      if (heldReturn !== "" || typeof piece === "string") {
        const text = heldReturn + piece.toString();
        heldReturn = !isLast && text.endsWith("\r") ? "\r" : "";
        piece = text.slice(0, text.length - heldReturn.length);
      }
      if (piece.length > 0) yield piece;
    }
  } finally {
    file.close();
  }
}
function readHead(side) {
  const file = new BlockFile(side);
  try {
    return file.read(Buffer.allocUnsafe(HEAD_BYTES), 0);
  } finally {
    file.close();
  }
}
function chooseEncoding(found, isMarked, given, declared) {
  const isWide = /^utf-(16|32)/.test(found);
  if (isMarked) return found;
  const named = given ?? (isWide ? found : declared);
  const width = named && /^utf(16|32)$/.exec(plainName(named))?.[1];
  if (!width) return named;
  if (found.startsWith(`utf-${width}`)) return found;
  return given === void 0 ? void 0 : `utf-${width}le`;
}
async function openText(side, { encoding: given }, declared) {
  const { encoding: found, markBytes } = detectEncoding(readHead(side), "head");
  const encoding = chooseEncoding(found, markBytes > 0, given, declared);
  const createDecoder = encoding === void 0 ? guessingDecoder : await decoderFactory(plainName(encoding));
  if (!createDecoder) {
    throw new Error(
      `${side.name} cannot be read as "${encoding}": no such encoding is known. Set \`encoding\` to one such as utf-8, utf-16, cp1252 or gbk`
    );
  }
  const checkedDecoder = () => {
    const decode = createDecoder();
    return (block, isLast) => {
      try {
        return decode(block, isLast);
      } catch (cause) {
        const cure = "It is cut short or damaged, or needs another `encoding`; it can also be compared as binary";
        throw new Error(`${side.name} is not valid ${encoding}. ${cure}`, { cause });
      }
    };
  };
  return sourceOf((reused) => decodeFile(side, markBytes, checkedDecoder(), reused));
}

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
  sourceOf,
  openText,
  requireOrder,
  rangedTexts
};
