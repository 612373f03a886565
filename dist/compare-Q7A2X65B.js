import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  diffArrays
} from "./chunk-23UBIXGT.js";
import {
  equalRun
} from "./chunk-7WAS7BON.js";
import {
  rangedTexts
} from "./chunk-XNRGNJEO.js";
import {
  EXACT,
  NumberTally,
  numberRule
} from "./chunk-OXFH2ZGH.js";
import {
  firstDifference
} from "./chunk-UOC7ET6F.js";
import {
  transformLines
} from "./chunk-PFWV464O.js";
import "./chunk-2VRDPUOZ.js";
import {
  showStrayBytes
} from "./chunk-LMUXCZ7W.js";
import "./chunk-SKB2NHAE.js";
import "./chunk-SGVTMUFB.js";
import {
  codePointName,
  controlPicture
} from "./chunk-INZ2SRZ2.js";
import "./chunk-UWDMNBYX.js";
import "./chunk-BFQQMZHS.js";
import "./chunk-P4ULN3Q4.js";
import {
  parseNumber
} from "./chunk-VB4EWLPP.js";
import "./chunk-UVBAGCAO.js";
import {
  clip,
  clipStart,
  formatBytes
} from "./chunk-RCERDZPE.js";
import {
  KIB,
  LIMITS
} from "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/compare/text/align.ts
var ANCHOR_LINES = 3;
var Lookahead = class {
  #read;
  #keyOf;
  #lines = [];
  #keys = [];
  #first = 0;
  constructor(read, keyOf) {
    this.#read = read;
    this.#keyOf = keyOf;
  }
  get held() {
    return this.#lines.length - this.#first;
  }
  peek(index) {
    while (this.held <= index) {
      const line = this.#read();
      if (!line) return void 0;
      this.#lines.push(line);
      this.#keys.push(void 0);
    }
    return this.#lines[this.#first + index];
  }
  /** Empty past the end. */
  key(index) {
    const line = this.peek(index);
    if (!line) return "";
    const key = this.#keys[this.#first + index] ?? this.#keyOf(line);
    this.#keys[this.#first + index] = key;
    return key;
  }
  take() {
    const line = this.peek(0);
    if (line && ++this.#first >= this.held) {
      if (this.held === 0) this.#lines.length = this.#keys.length = 0;
      else for (const list of [this.#lines, this.#keys]) list.splice(0, this.#first);
      this.#first = 0;
    }
    return line;
  }
};
function hashOf(text) {
  let hash = 2166136261;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619);
  return hash;
}
var Runs = class {
  firstAt = /* @__PURE__ */ new Map();
  chars = 0;
  #lines;
  #hashes = [];
  constructor(lines) {
    this.#lines = lines;
  }
  visit(index) {
    while (this.#hashes.length < index + ANCHOR_LINES) {
      const at = this.#hashes.length;
      this.#hashes.push(hashOf(this.#lines.key(at)));
      this.chars += this.#lines.peek(at)?.text.length ?? 0;
    }
    let run = 0;
    for (let at = index; at < index + ANCHOR_LINES; at++)
      run = Math.imul(run, 16777619) + (this.#hashes[at] ?? 0) | 0;
    if (!this.firstAt.has(run)) this.firstAt.set(run, index);
    return run;
  }
};
function agreeAt(baseline, actual, [b, a]) {
  for (let step = 0; step < ANCHOR_LINES; step++) if (baseline.key(b + step) !== actual.key(a + step)) return false;
  return true;
}
function findGap(baseline, actual) {
  if (agreeAt(baseline, actual, [1, 1])) return [1, 1];
  const [inBaseline, inActual] = [new Runs(baseline), new Runs(actual)];
  for (let index = 0; ; index++) {
    const [b, a] = [inBaseline.visit(index), inActual.visit(index)];
    const [earlierA, earlierB] = [inActual.firstAt.get(b), inBaseline.firstAt.get(a)];
    if (index > 0 && (earlierA !== void 0 || earlierB !== void 0)) {
      const places = [
        [index, index],
        [index, earlierA ?? index],
        [earlierB ?? index, index]
      ];
      const gap = places.find((place) => agreeAt(baseline, actual, place));
      if (gap) return gap;
    }
    const isFull = index >= LIMITS.lookaheadLines || Math.max(inBaseline.chars, inActual.chars) > LIMITS.lookaheadChars;
    if (isFull && index > 0) return [index, index];
  }
}
function commonLines(baseline, actual) {
  const shared = (keys, others) => keys.map((key, index) => ({ key, index })).filter(({ key }) => others.has(key));
  const [left, right] = [shared(baseline, new Set(actual)), shared(actual, new Set(baseline))];
  const changes = diffArrays(left, right, { comparator: (x, y) => x.key === y.key, maxEditLength: LIMITS.diffEdits });
  const common = [];
  let [b, a] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    for (let step = 0; !added && !removed && step < count; step++) {
      common.push([left[b + step]?.index ?? 0, right[a + step]?.index ?? 0]);
    }
    if (!added) b += count;
    if (!removed) a += count;
  }
  return common;
}
function splitGap(baseline, actual) {
  const whole = [baseline.length, actual.length];
  if (Math.min(...whole) === 0 || Math.max(...whole) === 1) return [whole];
  const common = commonLines(baseline, actual);
  let [b, a] = [0, 0];
  const stretches = [...common, whole].map(([nextB, nextA]) => {
    const stretch = [nextB - b, nextA - a];
    [b, a] = [nextB, nextA];
    return stretch;
  });
  const changed = stretches.reduce((sum, stretch) => sum + Math.max(...stretch), -common.length);
  const changedInOrder = Math.max(...whole) - baseline.filter((key, index) => key === actual[index]).length;
  return changed < changedInOrder ? stretches : [whole];
}
function realign(baseline, actual, visit) {
  const [baselineLines, actualLines] = findGap(baseline, actual);
  const keys = (lines, count) => Array.from({ length: Math.min(count, lines.held) }, (_, index) => lines.key(index));
  for (const [b, a] of splitGap(keys(baseline, baselineLines), keys(actual, actualLines))) {
    for (let step = 0; step < Math.max(b, a); step++) {
      visit(step < b ? baseline.take() : void 0, step < a ? actual.take() : void 0);
    }
  }
}

// src/compare/text/show.ts
var SHOWN_CHARS = 200;
var CHARS_BEFORE = 60;
var UNSEEN = /(?![ \t])[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;
var nameOf = (char) => char < " " ? controlPicture(char) : `<${codePointName(char)}>`;
function excerpt(text, from) {
  return from <= 0 ? clip(text, SHOWN_CHARS) : clip(clipStart(text, from), SHOWN_CHARS + 1);
}
var reveal = (text) => showStrayBytes(text).replace(UNSEEN, nameOf);
var markBlanks = (text) => text.replaceAll(" ", "\xB7").replaceAll("	", "\u2192");
var withoutBlanks = (text) => text.replace(/[ \t]/g, "");
function showLine({ text }) {
  const shown = reveal(excerpt(text, 0));
  return withoutBlanks(shown) === "" ? markBlanks(shown) : shown;
}
function endNote({ end }, other) {
  if (end === other.end) return "";
  return end === "" ? " [no newline at end of file]" : end === "\r\n" ? " [CRLF]" : other.end === "" ? "" : " [LF]";
}
function showPair(baseline, actual) {
  const [b, a] = [baseline.text, actual.text];
  const same = firstDifference(b, a);
  const from = same < SHOWN_CHARS - CHARS_BEFORE || Math.max(b.length, a.length) <= SHOWN_CHARS ? 0 : same - CHARS_BEFORE;
  const differsIn = (normal) => b !== a && normal(b) === normal(a);
  const [inBlanks, inAccents] = [differsIn(withoutBlanks), differsIn((text) => text.normalize())];
  const show = (line, other) => {
    const shown = reveal(excerpt(line.text, from));
    return (inBlanks ? markBlanks(shown) : inAccents ? shown.replace(new RegExp("\\p{M}", "gu"), nameOf) : shown) + endNote(line, other);
  };
  return [show(baseline, actual), show(actual, baseline)];
}
var AROUND_BYTES = 4 * SHOWN_CHARS;
var NOTHING = Buffer.alloc(0);
function nearDifference(readers, baseline, actual) {
  const [left, right] = [readers[0].piecesOf(baseline.number), readers[1].piecesOf(actual.number)];
  const more = (pieces) => pieces.next().value ?? NOTHING;
  let [before, b, a] = [NOTHING, more(left), more(right)];
  for (let run = equalRun(b, 0, a, 0); run > 0; run = equalRun(b, 0, a, 0)) {
    before = Buffer.concat([before, b.subarray(Math.max(0, run - AROUND_BYTES), run)]).subarray(-AROUND_BYTES);
    b = run < b.length ? b.subarray(run) : more(left);
    a = run < a.length ? a.subarray(run) : more(right);
  }
  const part = ({ number }, rest, pieces) => {
    const start = Buffer.concat([before, rest.subarray(0, AROUND_BYTES)]);
    const after = rest.length < AROUND_BYTES ? more(pieces).subarray(0, AROUND_BYTES) : NOTHING;
    const [text = "", end] = Buffer.concat([start, after]).toString().split(/(\r?\n)/);
    return { number, text, end: end ?? (rest.length + after.length < AROUND_BYTES ? "" : "\n") };
  };
  return [part(baseline, b, left), part(actual, a, right)];
}

// src/compare/text/hunks.ts
var CONTEXT_LINES = 3;
var LONGEST_HUNK = 50;
var BLANKS_HINT = "the files differ only in blank lines. `transform: [exclude: '^\\s*$']` leaves those out";
var isBlank = (line) => line !== void 0 && !line.digest && line.text.trim() === "";
function follows(row, last) {
  const step = (text) => text === null ? 0 : 1;
  return row.baselineAt === last.baselineAt + step(last.expected) && row.actualAt === last.actualAt + step(last.actual);
}
function linesOf(rows) {
  const lines = [];
  const added = [];
  for (const { isChange, expected, actual } of rows) {
    if (!isChange) lines.push(...added.splice(0), ` ${expected}`);
    if (isChange && expected !== null) lines.push(`-${expected}`);
    if (isChange && actual !== null) added.push(`+${actual}`);
  }
  return [...lines, ...added];
}
var HunkWriter = class {
  #recorder;
  #showPair;
  #rows = [];
  /** The latest lines that are the same and in no hunk yet. */
  #context = [];
  #sinceChange = Infinity;
  #changes = 0;
  #firstChange;
  #lastLine = 1;
  #hasRoom = true;
  #isOnlyBlanks = true;
  #baselineAt;
  #actualAt;
  constructor(recorder, firstLine, showPair2) {
    this.#recorder = recorder;
    this.#showPair = showPair2;
    this.#baselineAt = this.#actualAt = firstLine;
  }
  /** Whether lines that are the same may go unmentioned, but for the last CONTEXT_LINES before a change. */
  get isIdle() {
    return this.#sinceChange > 2 * CONTEXT_LINES;
  }
  same(baseline, actual) {
    [this.#baselineAt, this.#actualAt] = [baseline.number + 1, actual.number + 1];
    this.#lastLine = Math.max(this.#lastLine, baseline.number);
    if (++this.#sinceChange <= CONTEXT_LINES) this.#addContext(baseline, actual);
    else if (this.#context.push([baseline, actual]) > CONTEXT_LINES) this.#context.shift();
  }
  change(baseline, actual, verdict) {
    const [baselineAt, actualAt] = [baseline?.number ?? this.#baselineAt, actual?.number ?? this.#actualAt];
    [this.#baselineAt, this.#actualAt] = [baselineAt + (baseline ? 1 : 0), actualAt + (actual ? 1 : 0)];
    this.#sinceChange = 0;
    this.#firstChange ??= baselineAt;
    this.#isOnlyBlanks &&= !(baseline && actual) && isBlank(baseline ?? actual);
    this.#lastLine = Math.max(this.#lastLine, baseline?.number ?? 0);
    const count = verdict === "numbers" ? 0 : 1;
    this.#changes += count;
    if (!this.#hasRoom && (count === 0 || this.#changes > LIMITS.listedDifferences)) {
      this.#recorder.countMore(count);
      return;
    }
    const [expected, found] = baseline && actual ? this.#showPair(baseline, actual) : [baseline ? showLine(baseline) : null, actual ? showLine(actual) : null];
    if (count > 0) {
      const diff_type = baseline && actual ? "content" : baseline ? "missing" : "extra";
      const position = `line ${baseline ? baselineAt : actualAt}`;
      this.#recorder.differ({ position, expected, actual: found, diff_type, source: "hunks" });
    }
    for (const pair of this.#context.splice(0)) this.#addContext(...pair);
    this.#add({ isChange: true, baselineAt, actualAt, expected, actual: found });
  }
  finish() {
    this.#flush();
    if (this.#firstChange === void 0) return;
    this.#recorder.baselineLine = Math.min(this.#firstChange, this.#lastLine);
    if (this.#isOnlyBlanks) this.#recorder.warn(BLANKS_HINT);
  }
  #flush() {
    const rows = this.#rows.splice(0);
    const [first] = rows;
    if (!first || !rows.some(({ isChange }) => isChange)) return;
    this.#hasRoom = this.#recorder.hunk({
      baseline_start: first.baselineAt,
      actual_start: first.actualAt,
      lines: linesOf(rows)
    });
  }
  #addContext(baseline, actual) {
    if (!this.#hasRoom) return;
    const text = baseline.text.trim() === "" ? "" : showLine(baseline);
    this.#add({ isChange: false, baselineAt: baseline.number, actualAt: actual.number, expected: text, actual: text });
  }
  /** A hunk ends where the numbers jump, as they also do after a transform, so that every number in it is true. */
  #add(row) {
    const last = this.#rows.at(-1);
    if (last && (!follows(row, last) || row.isChange && this.#rows.length >= LONGEST_HUNK)) this.#flush();
    if (this.#hasRoom) this.#rows.push(row);
  }
};

// src/compare/text/numbers.ts
var WORD = String.raw`[\p{LC}\d_]`;
var SIGNED_DECIMAL = String.raw`[+-]\d*\.\d`;
var APART = `(?<!${WORD}[.+-]?|[Vv]ersion:? )`;
var RUN_ON = String.raw`(?=${SIGNED_DECIMAL})(?<=\.\d+(?:[EeDd][+-]?\d+)?)`;
var END = String.raw`(?!${WORD}|\.${WORD}|-\d)`;
var DECIMAL = String.raw`(?<!\d:\d\d:)(?:\d+\.(?!\.)\d*|(?<!\.)\.\d+)(?:[EeDd][+-]?\d+|(?<=\d)[+-]\d{3})?(?=${SIGNED_DECIMAL}|(?<=\d)\p{LC}+${END}|${END})`;
var INTEGER = String.raw`(?<!\d[:/])(?!0\d)\d+(?:[EeDd][+-]\d+|[Ee]\d{1,3})?(?![:/]\d)${END}`;
var NOT_FINITE = `(?:nan|NaN|NAN|[Ii]nf(?:inity)?|INF(?:INITY)?)${END}`;
var NUMBER = new RegExp(
  String.raw`(?=[-+.\dnNiI])((?:${APART}|${RUN_ON})[+-]?(?:${DECIMAL}|${INTEGER}|${NOT_FINITE}))`,
  "gu"
);
function splitNumbers(text) {
  const numbers = [];
  let [frame, copied] = ["", 0];
  NUMBER.lastIndex = 0;
  for (let match = NUMBER.exec(text); match; match = NUMBER.exec(text)) {
    const before = text.slice(copied, match.index);
    frame += `${copied === 0 ? before.trimEnd() : before.trim()}
`;
    numbers.push(match[0]);
    copied = NUMBER.lastIndex;
  }
  return { frame: copied === 0 ? text : frame + text.slice(copied).trimStart(), numbers };
}
function countNumbers(text) {
  let count = 0;
  NUMBER.lastIndex = 0;
  while (NUMBER.test(text)) count++;
  return count;
}

// src/compare/text/judge.ts
var isEqual = (a, b) => a.text === b.text && a.end === b.end && a.digest === b.digest;
var EXACT_JUDGE = {
  key: ({ text, end, digest }) => digest ?? (end === "\n" && text !== "" ? text : `${text}
${end}`),
  fits: isEqual,
  decide: (baseline, actual) => isEqual(baseline, actual) ? "same" : "text"
};
function tooLong(name, { number }, what) {
  const limit = formatBytes(LIMITS.lineBytes);
  return new Error(
    `${name}:${number}: the line is longer than ${limit}, the limit for ${what}. Compare it exactly, or set \`end_column\``
  );
}
var KEY_WIDTH = 16;
var SLACK = 1e-12;
var toNumber = (text) => Number(text) || (parseNumber(text) ?? Number.NaN);
var TolerantJudge = class {
  tally;
  #rule;
  #baselineName;
  /** The pair that was split last: `decide` mostly follows `fits`. */
  #split;
  #count = 0;
  #line = 0;
  #firstOfLine = 0;
  constructor(rule, baselineName) {
    this.#rule = rule;
    this.#baselineName = baselineName;
    this.tally = new NumberTally("", rule, (index) => `line ${this.#line}, number ${index - this.#firstOfLine + 1}`);
  }
  key(line) {
    const { frame, numbers } = splitNumbers(line.text);
    return line.digest ?? `${frame}
${numbers.map((text) => this.#bucket(toNumber(text))).join()}${line.end}`;
  }
  fits(baseline, actual) {
    if (isEqual(baseline, actual)) return true;
    const { rtol, atol } = this.#rule;
    const [expected, found] = this.#numbersOf(baseline, actual) ?? [];
    if (!expected || !found) return false;
    return expected.every((text, index) => {
      const other = found[index] ?? "";
      if (text === other) return true;
      const [b, a] = [toNumber(text), toNumber(other)];
      return Object.is(a, b) || Math.abs(a - b) <= (atol + rtol * Math.abs(b)) * (1 + SLACK) + Math.abs(b) * SLACK;
    });
  }
  decide(baseline, actual) {
    if (isEqual(baseline, actual)) {
      const count = baseline.digest ? 0 : countNumbers(baseline.text);
      this.tally.addEqual(count);
      this.#count += count;
      return "same";
    }
    if (baseline.digest && actual.digest) throw tooLong(this.#baselineName, baseline, "a tolerance");
    const [expected, found] = this.#numbersOf(baseline, actual) ?? [];
    if (!expected || !found) return "text";
    [this.#line, this.#firstOfLine] = [baseline.number, this.#count];
    let verdict = "same";
    for (const [index, text] of expected.entries()) {
      const other = found[index] ?? "";
      if (text === other) this.tally.addEqual(1);
      else {
        const isClose = this.tally.addTexts(text, other, this.#count);
        if (isClose === void 0) return "text";
        if (!isClose) verdict = "numbers";
      }
      this.#count++;
    }
    return verdict;
  }
  /** Undefined if the lines differ in more than their numbers. */
  #numbersOf(baseline, actual) {
    if (baseline.digest || actual.digest || baseline.end !== actual.end) return void 0;
    if (this.#split?.baseline !== baseline || this.#split.actual !== actual) {
      this.#split = { baseline, actual, parts: [splitNumbers(baseline.text), splitNumbers(actual.text)] };
    }
    const [b, a] = this.#split.parts;
    return b.frame === a.frame ? [b.numbers, a.numbers] : void 0;
  }
  /** The value on a scale whose steps are all KEY_WIDTH tolerances wide. */
  #bucket(value) {
    const { rtol, atol } = this.#rule;
    if (rtol === 0) return atol === 0 ? value : Math.round(value / atol / KEY_WIDTH);
    const size = Math.abs(value);
    const scaled = atol === 0 ? Math.log(size) - Math.log(Number.MIN_VALUE) : Math.log1p(size * rtol / atol);
    return Math.sign(value) * Math.round(scaled / rtol / KEY_WIDTH);
  }
};

// src/compare/text/reader.ts
import { createHash } from "node:crypto";

// src/compare/text/line-ends.ts
var LF = 10;
var CR = 13;
function unifyLineEnds(block) {
  let kept = block.indexOf(CR);
  if (kept < 0) return block;
  for (let at = kept, { length } = block; at < length; at++) {
    const byte = block[at] ?? 0;
    if (byte === CR && at + 1 < length && block[at + 1] === LF) continue;
    block[kept++] = byte === CR ? LF : byte;
  }
  return block.subarray(0, kept);
}
var WORDS_PER_SUM = 255;
function countInWords(words) {
  let others = 0;
  for (let at = 0; at < words.length; ) {
    let lanes = 0;
    for (const stop = Math.min(words.length, at + WORDS_PER_SUM); at < stop; at++) {
      const word = (words[at] ?? 0) ^ 168430090;
      lanes = lanes + (((word & 2139062143) + 2139062143 | word) >>> 7 & 16843009) | 0;
    }
    others += (lanes & 255) + (lanes >>> 8 & 255) + (lanes >>> 16 & 255) + (lanes >>> 24);
  }
  return words.length * 4 - others;
}
var countInBytes = (bytes) => bytes.reduce((count, byte) => count + Number(byte === LF), 0);
function countLines(bytes) {
  const start = -bytes.byteOffset & 3;
  if (bytes.length <= start) return countInBytes(bytes);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + start, bytes.length - start >> 2);
  return countInBytes(bytes.subarray(0, start)) + countInWords(words) + countInBytes(bytes.subarray(start + words.byteLength));
}

// src/compare/text/reader.ts
var BLOCK_BYTES = 256 * KIB;
var HEAD_BYTES = KIB;
var LineReader = class {
  #blocks;
  #reading;
  #block = Buffer.alloc(0);
  #at = 0;
  #number;
  constructor(source, reading) {
    this.#blocks = source.bytes(Buffer.allocUnsafeSlow(BLOCK_BYTES));
    this.#reading = reading;
    this.#number = reading.firstLine;
  }
  next() {
    if (!this.#fill()) return void 0;
    const [start, end] = [this.#at, this.#block.indexOf(LF, this.#at)];
    if (end < 0) return this.#gather();
    this.#at = end + 1;
    return lineOf(this.#number++, this.#block, start, end + 1);
  }
  /** The bytes of a line further on, with its end. Each piece lasts until the next is taken. */
  *piecesOf(number) {
    while (this.#number <= number && this.#fill()) {
      const [start, end] = [this.#at, this.#block.indexOf(LF, this.#at)];
      const isWanted = this.#number === number;
      this.#at = end < 0 ? this.#block.length : end + 1;
      if (end >= 0) this.#number++;
      if (isWanted) yield this.#block.subarray(start, this.#at);
    }
  }
  /** Moves both readers past lines that they share, all but the last `spared`. It may stop early. */
  skipShared(other, spared) {
    if (!this.#fill() || !other.#fill()) return;
    const shared = this.#block.subarray(this.#at, this.#at + equalRun(this.#block, this.#at, other.#block, other.#at));
    let end = shared.length;
    for (let count = 0; count <= spared && end >= 0; count++) end = end === 0 ? -1 : shared.lastIndexOf(LF, end - 1);
    if (end < 0) return;
    const lines = countLines(shared.subarray(0, end + 1));
    for (const reader of [this, other]) {
      reader.#at += end + 1;
      reader.#number += lines;
    }
  }
  close() {
    this.#blocks.return();
  }
  #fill() {
    if (this.#at < this.#block.length) return true;
    this.#reading.progress();
    const { done, value } = this.#blocks.next();
    if (done) return false;
    this.#block = this.#reading.strictLineEnds ? value : unifyLineEnds(value);
    this.#at = 0;
    return true;
  }
  /** A line that goes on past the block. */
  #gather() {
    const number = this.#number;
    const held = [];
    let length = 0;
    let hash;
    for (const piece of this.piecesOf(number)) {
      length += piece.length;
      if (hash) hash.update(piece);
      else held.push(Buffer.from(piece));
      if (length > LIMITS.lineBytes) hash ??= held.reduce((sum, part) => sum.update(part), createHash("sha256"));
    }
    if (!hash) return lineOf(number, Buffer.concat(held), 0, length);
    return { number, text: Buffer.concat(held, HEAD_BYTES).toString(), end: "\n", digest: hash.digest("hex") };
  }
};
function lineOf(number, bytes, start, stop) {
  const end = bytes[stop - 1] !== LF ? "" : stop - start > 1 && bytes[stop - 2] === CR ? "\r\n" : "\n";
  return { number, text: bytes.toString("utf8", start, stop - end.length), end };
}

// src/compare/text/compare.ts
function transformed(reader, { name }, { transform = [] }) {
  if (transform.length === 0) return reader;
  function* whole() {
    for (let line = reader.next(); line; line = reader.next()) {
      if (line.digest) throw tooLong(name, line, "`transform`");
      yield line;
    }
  }
  const lines = transformLines(whole(), transform, (reason) => {
    input.emptied ??= `in ${name}, ${reason}`;
  })[Symbol.iterator]();
  const input = { next: () => lines.next().value };
  return input;
}
function walk(inputs, judge, writer, skip) {
  const ahead = (input) => new Lookahead(
    () => input.next(),
    (line) => judge.key(line)
  );
  const [baseline, actual] = [ahead(inputs[0]), ahead(inputs[1])];
  const visit = (b, a) => {
    const verdict = b && a ? judge.decide(b, a) : "text";
    if (b && a && verdict === "same") writer.same(b, a);
    else writer.change(b, a, verdict);
  };
  for (let hadLines = false; ; hadLines = true) {
    if (writer.isIdle && baseline.held === 0 && actual.held === 0) skip?.();
    const [b, a] = [baseline.peek(0), actual.peek(0)];
    if (!b && !a) return hadLines;
    if (b && a && !judge.fits(b, a)) realign(baseline, actual, visit);
    else visit(baseline.take(), actual.take());
  }
}
var compareText = async (pair, options, recorder) => {
  const texts = await rangedTexts(pair, options, recorder);
  if (!texts) return;
  const { firstLine } = texts;
  const reading = { firstLine, strictLineEnds: options.strict_line_ends ?? false, progress: recorder.progress };
  const open = () => [new LineReader(texts.baseline, reading), new LineReader(texts.actual, reading)];
  const [[baseline, actual], followers] = [open(), open()];
  const writer = new HunkWriter(
    recorder,
    firstLine,
    (b, a) => b.digest || a.digest ? showPair(...nearDifference(followers, b, a)) : showPair(b, a)
  );
  const hasTolerance = options.rtol !== void 0 || options.atol !== void 0;
  const tolerant = hasTolerance ? new TolerantJudge(numberRule(options, EXACT), pair.baseline.name) : void 0;
  const inputs = [transformed(baseline, pair.baseline, options), transformed(actual, pair.actual, options)];
  const skip = tolerant || options.transform?.length ? void 0 : () => baseline.skipShared(actual, CONTEXT_LINES);
  try {
    const hadLines = walk(inputs, tolerant ?? EXACT_JUDGE, writer, skip);
    const reasons = inputs.flatMap(({ emptied }) => emptied ?? []);
    if (!hadLines && reasons.length > 0)
      throw new Error(`\`transform\` leaves nothing to compare: ${reasons.join("; ")}`);
    for (const reason of reasons) recorder.warn(reason);
    writer.finish();
    if (tolerant) recorder.numbers(tolerant.tally);
  } finally {
    for (const reader of [baseline, actual, ...followers]) reader.close();
  }
};
export {
  compareText
};
