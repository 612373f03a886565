import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  createDecoder
} from "./chunk-BBGBYNLW.js";
import {
  ANY,
  NO_WIDTH,
  addWidths,
  descendants,
  searchTree,
  toRegExp,
  widthOf
} from "./chunk-2YAPTWSC.js";
import {
  KIB,
  LIMITS
} from "./chunk-MQTXVM5Q.js";
import {
  ELLIPSIS,
  clip,
  formatCount
} from "./chunk-5BIARSMU.js";

// src/io/text-stream.ts
import { closeSync, openSync, readSync, statSync } from "node:fs";
var CHUNK_BYTES = 64 * KIB;
function textFile(path, encoding = "utf-8") {
  return { path, bytes: statSync(path).size, encoding };
}
async function* decodeFile({ path, bytes, encoding }) {
  if (bytes === 0) return;
  const decoder = await createDecoder(encoding);
  const buffer = Buffer.allocUnsafe(Math.min(bytes, CHUNK_BYTES));
  const descriptor = openSync(path, "r");
  try {
    for (let left = bytes; left > 0; ) {
      const count = readSync(descriptor, buffer, 0, Math.min(left, buffer.length), null);
      if (count === 0) throw new Error(`${path} became shorter while it was read`);
      left -= count;
      yield decoder.write(buffer.subarray(0, count));
    }
    yield decoder.end() ?? "";
  } finally {
    closeSync(descriptor);
  }
}
async function* readText(files) {
  for (const file of files) {
    let afterReturn = false;
    for await (const raw of decodeFile(file)) {
      if (raw === "") continue;
      const piece = afterReturn && raw.startsWith("\n") ? raw.slice(1) : raw;
      afterReturn = raw.endsWith("\r");
      if (piece !== "") yield piece.includes("\r") ? piece.replace(/\r\n?/g, "\n") : piece;
    }
  }
}
async function* windows(pieces, size, overlap) {
  let text = "";
  let carried = 0;
  let first = true;
  for await (const piece of pieces) {
    if (text.length - carried >= size) {
      yield { text, first, last: false };
      first &&= text.length <= overlap;
      text = text.slice(Math.max(0, text.length - overlap));
      carried = text.length;
    }
    text += piece;
  }
  yield { text, first, last: true };
}

// src/pattern/literal.ts
function literalOf(node) {
  if (node.kind !== "set" || node.negated || node.categories.length > 0) return void 0;
  const [only, ...others] = node.ranges;
  return only && others.length === 0 && only[0] === only[1] ? String.fromCodePoint(only[0]) : void 0;
}
function plainText(tree) {
  return descendants(tree).map((node) => literalOf(node) ?? " ").join("").replace(/ +/g, " ").trim();
}

// src/pattern/search.ts
var SIZES = { size: LIMITS.patternWindowChars, overlap: LIMITS.patternOverlapChars };
var ANCHOR_CHARS = 2;
var units = (characters) => 2 * (characters + ANCHOR_CHARS);
function totalWidth(tree, counts) {
  return descendants(tree).map((node) => "body" in node && counts(node) ? widthOf(node.body) : NO_WIDTH).reduce(addWidths, NO_WIDTH);
}
function clearOfEnd(ahead, overlap) {
  if (units(ahead.max) <= overlap) return `(?=${ANY}{${ahead.max + ANCHOR_CHARS}})`;
  return `(?=(?:[^\\n]*\\n){${ahead.breaks + 1}}${ANY})`;
}
function hasLineBreaks(text, count) {
  if (count > text.length) return false;
  let index = -1;
  for (let seen = 0; seen < count; seen++) {
    index = text.indexOf("\n", index + 1);
    if (index < 0) return false;
  }
  return true;
}
async function searchPattern(source, pieces, onWindow, { size, overlap } = SIZES) {
  const tree = searchTree(source);
  const context = units(totalWidth(tree, (node) => node.kind === "look" && node.behind).max);
  const ahead = totalWidth(tree, (node) => node.kind === "atomic" || node.kind === "look" && !node.behind);
  const reach = addWidths(widthOf(tree), ahead);
  const inLast = toRegExp(tree, "", "g");
  const inOthers = ahead.breaks <= size ? toRegExp(tree, clearOfEnd(ahead, overlap), "g") : void 0;
  const clearance = units(ahead.max) <= overlap ? units(ahead.max) : 1;
  const overlapSuffices = (text) => units(reach.max) <= overlap || hasLineBreaks(text.slice(-overlap, -clearance), reach.breaks + 1);
  let complete = true;
  for await (const { text, first, last } of windows(pieces, size, overlap + context)) {
    onWindow();
    const regex = last ? inLast : inOthers;
    if (regex) regex.lastIndex = first ? 0 : context;
    if (regex?.test(text)) return "found";
    if (!last && !(regex && overlapSuffices(text))) complete = false;
  }
  return complete ? "absent" : "unknown";
}

// src/check/evidence.ts
var NEAR = 0.4;
var LEAD_IN_CHARS = 40;
var pairAt = (text, index) => (text.charCodeAt(index) | 32) << 14 ^ (text.charCodeAt(index + 1) | 32);
function likenessTo(wanted) {
  const slots = /* @__PURE__ */ new Map();
  for (let index = 0; index < wanted.length - 1; index++) slots.set(pairAt(wanted, index), index);
  const span = 2 * wanted.length;
  const counts = new Uint32Array(wanted.length);
  return (line) => {
    const best = { score: 0, start: 0 };
    let shared = 0;
    const tally = (index, change) => {
      const slot = slots.get(pairAt(line, index));
      if (slot === void 0) return;
      const count = counts[slot] ?? 0;
      counts[slot] = count + change;
      if (count === 0 || count + change === 0) shared += change;
    };
    counts.fill(0);
    for (let index = 0; index < line.length - 1 && slots.size > 0; index++) {
      tally(index, 1);
      if (index >= span) tally(index - span, -1);
      if (shared / slots.size > best.score)
        Object.assign(best, { score: shared / slots.size, start: index - wanted.length });
    }
    return best;
  };
}
function excerpt(line, start) {
  const from = line.length <= LIMITS.evidenceChars ? 0 : Math.max(0, start - LEAD_IN_CHARS);
  const rest = from === 0 ? line : ELLIPSIS + line.slice(from).replace(/^[\udc00-\udfff]/, "");
  return clip(rest, LIMITS.evidenceChars);
}
async function gatherEvidence(pieces, wanted) {
  let text = "";
  let cut = false;
  for await (const piece of pieces) {
    cut = text.length >= LIMITS.nearestLineChars;
    if (cut) break;
    text += piece;
  }
  if (cut) text += ELLIPSIS;
  const wantedLines = wanted.split("\n").filter((line) => line !== "");
  const sought = wantedLines.find((line) => !text.includes(line)) ?? wantedLines[0] ?? "";
  const likeness = likenessTo(sought.slice(0, LIMITS.evidenceChars));
  let nearest;
  let bestScore = NEAR;
  let last = { number: 0, line: "" };
  let number = 0;
  for (let from = 0; from < text.length; ) {
    const end = text.indexOf("\n", from);
    const line = text.slice(from, end < 0 ? void 0 : end);
    from += line.length + 1;
    number++;
    if (line.trim() === "") continue;
    last = { number, line };
    const { score, start } = likeness(line);
    if (score <= bestScore) continue;
    bestScore = score;
    nearest = { number, excerpt: excerpt(line, start) };
  }
  if (cut) return { empty: false, nearest, linesRead: number };
  const lastLine = last.number === 0 ? void 0 : { number: last.number, excerpt: excerpt(last.line, 0) };
  return { empty: text === "", nearest, last: lastLine };
}
function describeEvidence({ empty, nearest, last, linesRead }) {
  if (empty) return ["the output was empty"];
  const scope = linesRead === void 0 ? "" : ` of the first ${formatCount(linesRead)}`;
  const shown = nearest ?? last;
  if (!shown) return [scope === "" ? "the output was only white space" : `no line${scope} is like it`];
  const label = nearest ? `nearest${scope} is` : "nothing is like it; the output ends with";
  const lines = [`${label} line ${formatCount(shown.number)}: ${shown.excerpt}`];
  if (shown.excerpt.includes("\x1B[")) lines.push("that line holds colour codes, which are part of the text");
  if (/[\0\ufffd]/.test(shown.excerpt)) lines.push("that line does not look like UTF-8, in which output is read");
  return lines;
}

// src/check/find.ts
var TEXT_WINDOW_CHARS = 64 * KIB;
async function findTexts({
  files,
  texts
}) {
  const missing = new Set(texts);
  const longest = texts.reduce((length, text) => Math.max(length, text.length), 0);
  for await (const window of windows(readText(files), Math.max(TEXT_WINDOW_CHARS, longest), longest)) {
    for (const text of missing) if (window.text.includes(text)) missing.delete(text);
    if (missing.size === 0) break;
  }
  const results = [];
  for (const text of texts) {
    results.push(
      missing.has(text) ? { presence: "absent", evidence: await gatherEvidence(readText(files), text) } : { presence: "found" }
    );
  }
  return results;
}
async function findPattern({ files, pattern }, { progress }) {
  const presence = await searchPattern(pattern, readText(files), progress).catch((error) => {
    throw error instanceof RangeError ? new Error("a repeat in it covers more text than the engine can track") : error;
  });
  if (presence !== "absent") return { presence };
  progress();
  return { presence, evidence: await gatherEvidence(readText(files), plainText(searchTree(pattern))) };
}

export {
  textFile,
  describeEvidence,
  findTexts,
  findPattern
};
