import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  regularSize
} from "./chunk-GPF4UQVK.js";
import {
  transformLines
} from "./chunk-PFWV464O.js";
import {
  openText
} from "./chunk-2VRDPUOZ.js";
import {
  showStrayBytes
} from "./chunk-LMUXCZ7W.js";
import {
  ANCHOR_CHARS,
  ANY,
  addWidths,
  atEveryLine,
  compileCapturing,
  descendants,
  parsePattern,
  searchTree,
  toRegExp,
  totalWidth,
  units,
  widthOf
} from "./chunk-BFQQMZHS.js";
import {
  exactDistance,
  parseNumber
} from "./chunk-VB4EWLPP.js";
import {
  ELLIPSIS,
  clip,
  clipStart,
  formatBytes,
  formatCount,
  plural
} from "./chunk-RCERDZPE.js";
import {
  KIB,
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/io/text-stream.ts
import { closeSync, openSync, readSync } from "node:fs";
import { basename } from "node:path";
import { StringDecoder } from "node:string_decoder";
var CHUNK_BYTES = 64 * KIB;
var DETECTED = "detected";
function textFile(path, encoding) {
  return { path, bytes: regularSize(path), encoding };
}
function* readUtf8({ path, bytes }) {
  if (bytes === 0) return;
  const decoder = new StringDecoder("utf8");
  const buffer = Buffer.allocUnsafe(Math.min(bytes, CHUNK_BYTES));
  const descriptor = openSync(path, "r");
  try {
    for (let left = bytes; left > 0; ) {
      const count2 = readSync(descriptor, buffer, 0, Math.min(left, buffer.length), null);
      if (count2 === 0) throw new Error(`${path} became shorter while it was read`);
      left -= count2;
      yield decoder.write(buffer.subarray(0, count2));
    }
    yield decoder.end();
  } finally {
    closeSync(descriptor);
  }
}
async function readerOf(file) {
  const { path, encoding } = file;
  if (encoding === void 0) return () => readUtf8(file);
  return (await openText({ path, name: basename(path) }, encoding === DETECTED ? {} : { encoding })).strings;
}
function* withPlainLineEnds(pieces) {
  let afterReturn = false;
  for (const raw of pieces) {
    if (raw === "") continue;
    const piece = afterReturn && raw.startsWith("\n") ? raw.slice(1) : raw;
    afterReturn = raw.endsWith("\r");
    if (piece !== "") yield piece.includes("\r") ? piece.replace(/\r\n?/g, "\n") : piece;
  }
}
async function openTexts(files, runsOn) {
  const readers = await Promise.all(files.map(readerOf));
  return function* () {
    let last = "\n";
    for (const read of readers) {
      let gap = runsOn || last.endsWith("\n") ? "" : "\n";
      for (last of withPlainLineEnds(read())) {
        yield gap + last;
        gap = "";
      }
    }
  };
}
async function* readText(files) {
  yield* (await openTexts(files, true))();
}

// src/check/text/view.ts
var PIECE_CHARS = 64 * KIB;
function countBreaks(text) {
  let count2 = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count2++;
  return count2;
}
function* split(pieces) {
  let [number, text] = [1, ""];
  for (const piece of pieces) {
    for (let from = 0; from < piece.length; ) {
      const end = piece.indexOf("\n", from);
      if (text.length <= LIMITS.lineBytes) text += piece.slice(from, end < 0 ? void 0 : end);
      if (end < 0) break;
      yield { number: number++, text, end: "\n" };
      [text, from] = ["", end + 1];
    }
  }
  if (text !== "") yield { number, text, end: "" };
}
function requireWhole(line, user) {
  if (line.text.length <= LIMITS.lineBytes) return line;
  const most = formatBytes(LIMITS.lineBytes);
  throw new Error(`line ${formatCount(line.number)} is longer than ${most}, the most that \`${user}\` takes`);
}
var View = class _View {
  name;
  progress;
  /** Why the transforms left no line, once the text has been read to its end. */
  emptied;
  #read;
  #transform;
  constructor({ name, transform = [] }, read, progress) {
    this.name = name;
    this.progress = progress;
    this.#read = read;
    this.#transform = transform;
  }
  static async open(text, progress) {
    return new _View(text, await openTexts(text.files, text.runsOn ?? false), progress);
  }
  lines() {
    if (this.#transform.length === 0) return split(this.#original());
    return transformLines(this.#wholeLines(), this.#transform, (reason) => {
      this.emptied ??= reason;
    });
  }
  /** No piece is empty. */
  *pieces() {
    if (this.#transform.length === 0) return yield* this.#original();
    let piece = "";
    for (const { text, end } of this.lines()) {
      piece += text + end;
      if (piece.length < PIECE_CHARS) continue;
      yield piece;
      piece = "";
    }
    if (piece !== "") yield piece;
  }
  /** The number that the line at this place, from 1, had before the transforms. */
  trueNumber(place) {
    if (this.#transform.length === 0) return place;
    let seen = 0;
    for (const { number } of this.lines()) if (++seen === place) return number;
    return place;
  }
  *#original() {
    for (const piece of this.#read()) {
      this.progress();
      yield piece;
    }
  }
  *#wholeLines() {
    for (const line of split(this.#original())) yield requireWhole(line, "transform");
  }
};

// src/check/text/evidence.ts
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
      const count2 = counts[slot] ?? 0;
      counts[slot] = count2 + change;
      if (count2 === 0 || count2 + change === 0) shared += change;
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
function excerpt(line, start = 0) {
  const from = line.length <= LIMITS.evidenceChars ? 0 : Math.max(0, start - LEAD_IN_CHARS);
  const rest = from === 0 ? line : clipStart(line, from);
  return showStrayBytes(clip(rest, LIMITS.evidenceChars));
}
var quote = (text, start = 0) => `"${excerpt(text, start).replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
var lineLabel = (view, place) => `line ${formatCount(view.trueNumber(place))}`;
function lineAt(view, offset) {
  const margin = LIMITS.evidenceChars + 1;
  let [place, left, before, after] = [1, offset, "", ""];
  for (const piece of view.pieces()) {
    const passed = piece.slice(0, left);
    left -= passed.length;
    place += countBreaks(passed);
    before = (before + passed.slice(-margin)).slice(-margin);
    after += piece.slice(passed.length, passed.length + margin);
    if (after.length >= margin) break;
  }
  const head = before.slice(before.lastIndexOf("\n") + 1);
  return `${lineLabel(view, place)}: ${excerpt(head + after.split("\n", 1)[0], head.length)}`;
}
function oddities(line) {
  return [
    ...line.includes("\x1B[") ? ["that line holds colour codes; `transform: strip_ansi` removes them"] : [],
    .../[\0\ufffd]/.test(line) ? ["that line does not look like UTF-8; `encoding` names another"] : []
  ];
}
function headOf(view, length) {
  let text = "";
  for (const piece of view.pieces()) {
    if (text.length >= length) return { text: text + ELLIPSIS, cut: true };
    text += piece;
  }
  return { text, cut: false };
}
function nearestIn(text, wanted) {
  const wantedLines = wanted.split("\n").filter((line) => line !== "");
  const sought = wantedLines.find((line) => !text.includes(line)) ?? wantedLines[0] ?? "";
  const likeness = likenessTo(sought.slice(0, LIMITS.evidenceChars));
  let nearest;
  let last;
  let [bestScore, place] = [NEAR, 0];
  for (let from = 0; from < text.length; ) {
    const end = text.indexOf("\n", from);
    const line = text.slice(from, end < 0 ? void 0 : end);
    from += line.length + 1;
    place++;
    if (line.trim() === "") continue;
    last = { place, line, start: 0 };
    const { score, start } = likeness(line);
    if (score <= bestScore) continue;
    bestScore = score;
    nearest = { place, line, start };
  }
  return { nearest, last, lines: place };
}
function nearestLine(view, wanted) {
  const { text, cut } = headOf(view, LIMITS.nearestLineChars);
  if (text === "") return view.emptied === void 0 ? [`${view.name} was empty`] : [];
  const { nearest, last, lines } = nearestIn(text, wanted);
  const scope = cut ? ` of the first ${formatCount(lines)}` : "";
  const shown = nearest ?? (cut ? void 0 : last);
  if (!shown) return [cut ? `no line${scope} is like it` : `${view.name} was only white space`];
  const label = nearest ? `nearest${scope} is` : `nothing is like it; ${view.name} ends with`;
  const line = excerpt(shown.line, shown.start);
  return [`${label} ${lineLabel(view, shown.place)}: ${line}`, ...oddities(line)];
}

// src/check/text/scan.ts
var STEP_CHARS = 64 * KIB;
var tooWide = () => new Error(
  `a match could span more than ${formatBytes(LIMITS.patternWindowChars)}, and longer text is searched in parts. Bound the repeats, as in .{1,100} for .+`
);
var Scan = class {
  #pieces;
  #behind;
  #step;
  #text = "";
  /** The characters before `#text`. */
  #dropped = 0;
  #at = 0;
  #isWhole = false;
  #settled;
  constructor(pieces, behind, step) {
    this.#pieces = pieces;
    this.#behind = behind;
    this.#step = step;
  }
  /** The first match after the one before, by its place in the whole text. */
  next(sought) {
    for (; ; ) {
      const settled = this.#settledFor(sought);
      const hit = this.#at < settled ? sought.find(this.#text, this.#at) : void 0;
      if (hit && hit.start < settled) {
        const isPair = (this.#text.codePointAt(hit.end) ?? 0) > 65535;
        this.#at = hit.end > hit.start ? hit.end : hit.end + (isPair ? 2 : 1);
        return { start: this.#dropped + hit.start, end: this.#dropped + hit.end, taken: hit.taken };
      }
      if (this.#isWhole) return void 0;
      this.#at = Math.max(this.#at, settled);
      this.#readOn();
    }
  }
  #settledFor(sought) {
    if (this.#isWhole) return this.#text.length + (this.#text === "" || this.#text.endsWith("\n") ? 0 : 1);
    if (this.#settled?.sought !== sought) this.#settled = { sought, index: sought.settled(this.#text) };
    return this.#settled.index;
  }
  #readOn() {
    const open = this.#text.length - this.#at;
    if (open > LIMITS.patternWindowChars) throw tooWide();
    const drop = Math.max(0, this.#at - this.#behind);
    this.#text = this.#text.slice(drop);
    this.#dropped += drop;
    this.#at -= drop;
    this.#settled = void 0;
    const wanted = this.#text.length + Math.max(this.#step, Math.min(open, LIMITS.patternWindowChars - open));
    while (this.#text.length < wanted && !this.#isWhole) {
      const { done, value: value2 } = this.#pieces.next();
      if (done) this.#isWhole = true;
      else this.#text += value2;
    }
  }
};
function* scan(pieces, sequence, { repeat = false, step = STEP_CHARS } = {}) {
  const scanner = new Scan(pieces, Math.max(...sequence.map(({ behind }) => behind)), step);
  try {
    do {
      for (const sought of sequence) {
        const hit = scanner.next(sought);
        if (!hit) return;
        yield hit;
      }
    } while (repeat);
  } finally {
    pieces.return();
  }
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
var SMALL_SIZES = { size: 32 * KIB, overlap: 4 * KIB };
function* windows(pieces, size, overlap) {
  let text = "";
  let carried = 0;
  let first2 = true;
  for (const piece of pieces) {
    if (text.length - carried >= size) {
      yield { text, first: first2, last: false };
      first2 &&= text.length <= overlap;
      text = text.slice(Math.max(0, text.length - overlap));
      carried = text.length;
    }
    text += piece;
  }
  yield { text, first: first2, last: true };
}
function clearOfEnd(ahead, overlap) {
  if (units(ahead.max) <= overlap) return `(?=${ANY}{${ahead.max + ANCHOR_CHARS}})`;
  return `(?=(?:[^\\n]*\\n){${ahead.breaks + 1}}${ANY})`;
}
function hasLineBreaks(text, count2) {
  if (count2 > text.length) return false;
  let index = -1;
  for (let seen = 0; seen < count2; seen++) {
    index = text.indexOf("\n", index + 1);
    if (index < 0) return false;
  }
  return true;
}
function searchPattern(source, pieces, onWindow, { size, overlap } = SIZES) {
  const tree = searchTree(source);
  const context = units(totalWidth(tree, (node) => node.kind === "look" && node.behind).max);
  const ahead = totalWidth(tree, (node) => node.kind === "atomic" || node.kind === "look" && !node.behind);
  const reach = addWidths(widthOf(tree), ahead);
  const inLast = toRegExp(tree, "", "g");
  const inOthers = ahead.breaks <= size ? toRegExp(tree, clearOfEnd(ahead, overlap), "g") : void 0;
  const clearance = units(ahead.max) <= overlap ? units(ahead.max) : 1;
  const overlapSuffices = (text) => units(reach.max) <= overlap || hasLineBreaks(text.slice(-overlap, -clearance), reach.breaks + 1);
  let complete = true;
  for (const { text, first: first2, last } of windows(pieces, size, overlap + context)) {
    onWindow();
    const regex = last ? inLast : inOthers;
    if (regex) regex.lastIndex = first2 ? 0 : context;
    if (regex?.test(text)) return "found";
    if (!last && !(regex && overlapSuffices(text))) complete = false;
  }
  return complete ? "absent" : "unknown";
}
function searchText(source, read, onWindow) {
  const presence = searchPattern(source, read(), onWindow, SMALL_SIZES);
  return presence === "unknown" ? searchPattern(source, read(), onWindow) : presence;
}

// src/check/exit-codes.ts
import { constants } from "node:os";
var RULE = /^\s*(==|!=|<=|>=|<|>)?\s*([+-]?(?:\d+(?:\.0*)?|0x[\da-f]+))\s*$/i;
var OPERATORS = {
  "==": (code, bound) => code === bound,
  "!=": (code, bound) => code !== bound,
  "<": (code, bound) => code < bound,
  "<=": (code, bound) => code <= bound,
  ">": (code, bound) => code > bound,
  ">=": (code, bound) => code >= bound
};
function readCodeRule(written) {
  const [, operator = "==", digits] = RULE.exec(written) ?? [];
  const compare = OPERATORS[operator];
  const bound = Number(digits);
  if (!compare || Number.isNaN(bound)) return void 0;
  const accepts = (code) => compare(code, bound);
  return {
    accepts,
    asksFor: (code) => accepts(code) && (operator === "==" || operator.startsWith("<") && !accepts(0))
  };
}
var LOCAL_SIGNALS = new Map(Object.entries(constants.signals));
var PORTABLE_SIGNALS = "ABRT ALRM BUS EMT FPE HUP ILL INT IO KILL PIPE PROF PWR QUIT SEGV STKFLT SYS TERM TRAP USR1 USR2 VTALRM XCPU XFSZ";
var SIGNAL_NAMES = [...LOCAL_SIGNALS.keys(), ...PORTABLE_SIGNALS.split(" ").map(signalName)];
function signalName(written) {
  return `SIG${written.trim().toUpperCase().replace(/^SIG/, "")}`;
}
function signalNumber(name) {
  return /^SIG\d+$/.test(name) ? Number(name.slice("SIG".length)) : LOCAL_SIGNALS.get(name);
}
function isWindowsCrash(code) {
  return code >= 3221225472 && code < 3221291008;
}

// src/check/text/sought.ts
function soughtText(wanted) {
  return {
    find(text, from) {
      const start = text.indexOf(wanted, from);
      return start < 0 ? void 0 : { start, end: start + wanted.length, taken: wanted };
    },
    settled: (text) => text.length - wanted.length,
    behind: 0
  };
}
function isSpace(node) {
  if (node.kind !== "set" || node.negated) return false;
  return node.categories.every(({ letter }) => letter === "s") && node.ranges.every(([from, to]) => from >= 9 && (to <= 13 || from === 32 && to === 32));
}
function withShortSpaces(node) {
  if (node.kind === "repeat" && isSpace(node.body)) return node.body;
  if ("items" in node) return { ...node, items: node.items.map(withShortSpaces) };
  return "body" in node ? { ...node, body: withShortSpaces(node.body) } : node;
}
function lookWidth(tree, behind) {
  return totalWidth(tree, (node) => node.kind === "look" && node.behind === behind);
}
var reachOf = (tree) => addWidths(widthOf(tree), lookWidth(tree, false));
function beforeLastLines(text, count2) {
  if (count2 > text.length) return 0;
  let end = text.lastIndexOf("\n");
  for (let seen = 0; seen < count2 && end > 0; ) {
    const start = text.lastIndexOf("\n", end - 1);
    if (/[^\p{White_Space}\p{Cc}]/u.test(text.slice(start + 1, end))) seen++;
    end = start;
  }
  return Math.max(end, 0);
}
function soughtTree(tree, take) {
  const regex = toRegExp(tree, "", "g");
  const { max, breaks } = reachOf(tree);
  const filledLines = reachOf(withShortSpaces(tree)).breaks + 2;
  return {
    find(text, from) {
      regex.lastIndex = from;
      const match = regex.exec(text);
      return match ? { start: match.index, end: regex.lastIndex, taken: take(match) } : void 0;
    },
    settled: (text) => Math.max(
      text.length - units(max),
      breaks === 0 ? text.lastIndexOf("\n", text.length - 2) : beforeLastLines(text, filledLines)
    ),
    behind: units(lookWidth(tree, true).max)
  };
}
function soughtPattern(source) {
  const { group, groupCount } = compileCapturing(atEveryLine(source));
  return soughtTree(parsePattern(atEveryLine(source)).tree, (match) => group(match, Math.min(groupCount, 1)));
}
function soughtOnce(source) {
  return soughtTree(searchTree(atEveryLine(source)), () => void 0);
}

// src/check/text/search.ts
var LISTED_MATCHES = 3;
var failed = (headline, evidence) => ({
  kind: "failed",
  headline,
  evidence
});
function first(view, sought) {
  const [hit] = scan(view.pieces(), [sought]);
  return hit;
}
var returnHint = (wanted) => /\r|(?<!\\)\\r\\n/.test(wanted) ? ["line ends are read as \\n, so the text holds no \\r"] : [];
var ESCAPE_HINT = "it is there as plain text, but is read as a pattern: put \\ before each of ()[]{}.*+?|^$\\";
function whyNoMatch(view, pattern) {
  const unanchored = pattern.replace(/^\^|\$$/g, "");
  const plain = first(view, soughtText(/[[(*+?|{]/.test(unanchored) ? unanchored : pattern));
  if (plain) return [lineAt(view, plain.start), ESCAPE_HINT];
  return [...nearestLine(view, plainText(searchTree(pattern))), ...returnHint(pattern)];
}
function contains(wanted, view) {
  if (first(view, soughtText(wanted))) return void 0;
  return failed(`${view.name} does not contain ${quote(wanted)}`, [
    ...nearestLine(view, wanted),
    ...returnHint(wanted)
  ]);
}
function notContains(forbidden, view) {
  const hit = first(view, soughtText(forbidden));
  return hit && failed(`${view.name} contains ${quote(forbidden)}, and must not`, [lineAt(view, hit.start)]);
}
function matches(pattern, view) {
  const search = (source) => searchText(source, () => view.pieces(), view.progress);
  const presence = search(pattern);
  if (presence === "found") return void 0;
  if (presence === "unknown") {
    const evidence2 = [
      `text past ${formatBytes(LIMITS.patternWindowChars)} is searched in parts; none holds a match, but one could lie across them`,
      "bound the repeats, as in \\s{1,100} for \\s+"
    ];
    return { kind: "error", headline: `cannot tell whether ${view.name} matches ${quote(pattern)}`, evidence: evidence2 };
  }
  const evidence = whyNoMatch(view, pattern);
  if (/[$^]/.test(pattern) && search(atEveryLine(pattern)) === "found")
    evidence.push("it would match with (?m) in front, which makes ^ and $ hold at every line");
  return failed(`${view.name} does not match ${quote(pattern)}`, evidence);
}
function notMatches(pattern, view) {
  const hit = first(view, soughtOnce(pattern));
  return hit && failed(`${view.name} matches ${quote(pattern)}, and must not`, [lineAt(view, hit.start)]);
}
function inOrder(patterns, view) {
  const hits = [...scan(view.pieces(), patterns.map(soughtPattern))];
  const [missed, previous] = [patterns[hits.length], hits.at(-1)];
  if (missed === void 0) return void 0;
  const earlier = first(view, soughtPattern(missed));
  const evidence = [
    ...previous ? [`item ${hits.length} matched ${lineAt(view, previous.start)}`] : [],
    ...earlier ? [`it is only seen earlier, first on ${lineAt(view, earlier.start)}`] : whyNoMatch(view, missed)
  ];
  const item = `${quote(missed)}, item ${hits.length + 1} of \`in_order\``;
  const headline = `${view.name} does not match ${item}${previous ? `, after item ${hits.length}` : ""}`;
  return { ...failed(headline, evidence), path: [hits.length] };
}
function count({ pattern, is }, view) {
  const listed = [];
  let total = 0;
  for (const { start } of scan(view.pieces(), [soughtPattern(pattern)], { repeat: true })) {
    if (++total <= LISTED_MATCHES) listed.push(start);
  }
  if (readCodeRule(is)?.accepts(total)) return void 0;
  const evidence = total === 0 ? whyNoMatch(view, pattern) : [...new Set(listed.map((start) => lineAt(view, start)))];
  if (total > listed.length) evidence.push(`and ${plural(total - listed.length, "more match", "more matches")}`);
  return failed(`${view.name} matches ${quote(pattern)} ${plural(total, "time")}, expected ${is}`, evidence);
}

// src/check/text/value.ts
var numberOf = (text) => parseNumber(text) ?? Number.NaN;
var distance = (a, b) => exactDistance(a, b) ?? (numberOf(a) === numberOf(b) ? 0 : Infinity);
function isClose(found, wanted, { rtol = 0, atol = 0 }) {
  const gap = distance(found, wanted);
  return gap === 0 || Number.isFinite(gap) && gap <= atol + rtol * Math.abs(numberOf(wanted));
}
function isAtMost(low, high) {
  const areWhole = [low, high].every((text) => /^\s*[+-]?\d+\s*$/.test(text));
  return areWhole ? BigInt(low) <= BigInt(high) : numberOf(low) <= numberOf(high);
}
function holds(found, check) {
  const { equals, min, max } = check;
  return (equals === void 0 || isClose(found, equals, check)) && (min === void 0 || isAtMost(min, found)) && (max === void 0 || isAtMost(found, max));
}
function describeBounds({ equals, min, max, rtol, atol }) {
  const tolerances = Object.entries({ rtol, atol }).flatMap(
    ([key, size]) => size === void 0 ? [] : `${key} ${size}`
  );
  const within = tolerances.length > 0 ? ` (${tolerances.join(", ")})` : "";
  return [equals && equals + within, min && `at least ${min}`, max && `at most ${max}`].filter(Boolean).join(" and ");
}
function lastHit(view, pattern) {
  let last;
  for (const hit of scan(view.pieces(), [soughtPattern(pattern)], { repeat: true })) last = hit;
  return last;
}
var noValue = (view, pattern) => failed(`${view.name} has no value for ${quote(pattern)}`, whyNoMatch(view, pattern));
async function lastNumber({ text, pattern }, { progress }) {
  const view = await View.open(text, progress);
  const last = lastHit(view, pattern);
  if (!last) return noValue(view, pattern);
  const found = last.taken ?? "";
  if (Number.isFinite(numberOf(found))) return numberOf(found);
  return failed(`${quote(found)} is not a finite number`, [lineAt(view, last.start)]);
}
function value(check, view) {
  const { pattern, equals } = check;
  const last = lastHit(view, pattern);
  if (!last) return noValue(view, pattern);
  const found = last.taken ?? "";
  const isNumber = !Number.isNaN(numberOf(found));
  if (isNumber && holds(found, check)) return void 0;
  const shown = isNumber ? excerpt(found.trim()) : `${quote(found)}, which is not a number`;
  const evidence = [lineAt(view, last.start)];
  if (isNumber && equals !== void 0 && !isClose(found, equals, check))
    evidence.push(`it is off by ${Number(distance(found, equals).toPrecision(3))}`);
  return failed(
    `the value of ${quote(pattern)} in ${view.name} is ${shown}, expected ${describeBounds(check)}`,
    evidence
  );
}

export {
  readCodeRule,
  SIGNAL_NAMES,
  signalName,
  signalNumber,
  isWindowsCrash,
  DETECTED,
  textFile,
  readText,
  countBreaks,
  requireWhole,
  View,
  excerpt,
  quote,
  lineLabel,
  oddities,
  headOf,
  failed,
  ESCAPE_HINT,
  contains,
  notContains,
  matches,
  notMatches,
  inOrder,
  count,
  lastNumber,
  value
};
