import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  ANY_DEPTH,
  Aligner,
  Findings,
  IgnorePaths,
  nameMatcher,
  queueOf
} from "./chunk-TLZURFT7.js";
import {
  rangedTexts
} from "./chunk-XNRGNJEO.js";
import "./chunk-OXFH2ZGH.js";
import "./chunk-UOC7ET6F.js";
import "./chunk-2VRDPUOZ.js";
import {
  showStrayBytes
} from "./chunk-LMUXCZ7W.js";
import {
  groupBy
} from "./chunk-UMPAMI3D.js";
import "./chunk-SKB2NHAE.js";
import "./chunk-SGVTMUFB.js";
import "./chunk-P4ULN3Q4.js";
import "./chunk-VB4EWLPP.js";
import "./chunk-UVBAGCAO.js";
import {
  ELLIPSIS,
  clip,
  formatBytes,
  formatCount
} from "./chunk-RCERDZPE.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/compare/json/compare.ts
import { statSync } from "node:fs";

// src/compare/json/value.ts
var isCompared = ({ kind }) => kind !== "ignored";
function* pieces({ kind, text, children }) {
  if (kind !== "object" && kind !== "list") {
    yield kind === "string" ? JSON.stringify(text.slice(0, LIMITS.differenceChars)) : text;
    return;
  }
  yield kind === "list" ? "[" : "{";
  for (const child of children) {
    if (child !== children[0]) yield ", ";
    if (kind === "object") yield `${JSON.stringify(child.step)}: `;
    yield* pieces(child);
  }
  yield kind === "list" ? "]" : "}";
}
function show(value) {
  if (value.kind === "string") return JSON.stringify(value.text);
  let shown = "";
  for (const piece of pieces(value)) {
    shown += piece;
    if (shown.length > LIMITS.differenceChars) break;
  }
  return shown;
}
function fingerprint({ kind, text, children }) {
  if (kind === "number") return String(Number(text));
  if (kind === "string") return JSON.stringify(text);
  if (kind === "list") return `[${children.map(fingerprint).sort()}]`;
  return kind === "object" ? `{${children.map((child) => `${child.step}:${fingerprint(child)}`).sort()}}` : text;
}

// src/compare/json/match.ts
function inOrder(baseline, actual) {
  return (baseline.length > actual.length ? baseline : actual).map((_, index) => [baseline[index], actual[index]]);
}
function* groupsOf(baseline, actual, keyOf) {
  const [left, right] = [groupBy(baseline, keyOf), groupBy(actual, keyOf)];
  for (const [key, values] of left) yield [values, right.get(key) ?? []];
  for (const [key, values] of right) if (!left.has(key)) yield [[], values];
}
var Matcher = class {
  /** Whether any list was matched by its keys. */
  usedKeys = false;
  #keyFields;
  #findings;
  #aligner = new Aligner((baseline, actual) => this.#same(baseline, actual));
  constructor(keyFields, findings) {
    this.#keyFields = keyFields;
    this.#findings = findings;
  }
  /** Every child of two objects, or of two lists, once. */
  *children(baseline, actual) {
    const [left, right] = [baseline.children, actual.children];
    if (this.isKeyed(baseline, actual)) {
      for (const group of this.#keyGroups(left, right)) {
        const { same, rest } = this.#pairOff(...group);
        yield* same;
        yield* inOrder(...rest);
      }
    } else if (baseline.kind === "object") yield* this.#members(left, right);
    else if (left.length !== right.length && left.every(isCompared) && right.every(isCompared)) {
      yield* this.#aligner.matches(queueOf(left), queueOf(right));
    } else yield* this.#items(left, right);
  }
  /** The members that make an item's key; undefined if it lacks one of them. */
  keyOf({ kind, children }) {
    if (kind !== "object" || this.#keyFields.length === 0) return void 0;
    const members = this.#keyFields.flatMap((field) => children.findLast(({ step }) => step === field) ?? []);
    return members.length === this.#keyFields.length ? members : void 0;
  }
  isKeyed(baseline, actual) {
    if (baseline.kind !== "list" || this.#keyFields.length === 0) return false;
    const items = baseline.children.concat(actual.children).filter(isCompared);
    const isKeyed = items.every(({ kind }) => kind === "object") && items.some((item) => this.keyOf(item));
    this.usedKeys ||= isKeyed;
    return isKeyed;
  }
  #keyGroups(baseline, actual) {
    return groupsOf(
      baseline.filter(isCompared),
      actual.filter(isCompared),
      (item) => this.keyOf(item)?.map(fingerprint).join()
    );
  }
  /** A repeated key is matched with its own repetition. */
  #members(baseline, actual) {
    if (baseline.every(({ step }, index) => step === actual[index]?.step)) return inOrder(baseline, actual);
    return [...groupsOf(baseline, actual, ({ step }) => step)].flatMap((group) => inOrder(...group));
  }
  *#items(baseline, actual) {
    for (let index = 0; index < baseline.length || index < actual.length; index++) {
      const [left, right] = [baseline[index], actual[index]];
      if (left?.kind !== "ignored" && right?.kind !== "ignored") yield [left, right];
    }
  }
  /** Of items that share a key, or lack it, finds those that are the same in any order. */
  #pairOff(baseline, actual) {
    if (baseline.length <= 1 && actual.length <= 1) return { same: [], rest: [baseline, actual] };
    const free = new Set(actual);
    const twins = groupBy([...actual].reverse(), fingerprint);
    let first = 0;
    const isTaken = (items, from) => items[from] !== void 0 && !free.has(items[from]);
    function* candidates(item) {
      while (isTaken(actual, first)) first++;
      yield actual[first];
      const equal = twins.get(fingerprint(item)) ?? [];
      while (isTaken(equal, equal.length - 1)) equal.pop();
      yield* equal.slice(-LIMITS.alignmentItems).reverse();
      yield* actual.slice(first + 1, first + LIMITS.alignmentItems);
    }
    const same = [];
    const unmatched = baseline.filter((item) => {
      for (const candidate of candidates(item)) {
        if (!candidate || !free.has(candidate) || !this.#same(item, candidate)) continue;
        free.delete(candidate);
        same.push([item, candidate]);
        return false;
      }
      return true;
    });
    return { same, rest: [unmatched, [...free]] };
  }
  /** Whether comparing the two would find no difference. */
  #same(baseline, actual) {
    this.#findings.tick();
    if (!baseline || baseline.kind !== actual?.kind) return false;
    if (baseline.kind === "number") return this.#findings.areClose(baseline.text, actual.text);
    if (baseline.kind !== "object" && baseline.kind !== "list") return baseline.text === actual.text;
    const [left, right] = [baseline.children, actual.children];
    if (baseline.kind === "object") return this.#allSame(this.#members(left, right));
    if (!this.isKeyed(baseline, actual)) return this.#allSame(this.#items(left, right));
    for (const group of this.#keyGroups(left, right)) {
      const { rest } = this.#pairOff(...group);
      if (!this.#allSame(inOrder(...rest))) return false;
    }
    return true;
  }
  #allSame(matches) {
    for (const [baseline, actual] of matches) if (!this.#same(baseline, actual)) return false;
    return true;
  }
};

// src/compare/json/paths.ts
var PLAIN_KEY = /^[\p{L}\p{N}_@-][\p{L}\p{N}_@$-]*$/u;
var SEGMENT = new RegExp(`(\\.\\.)|\\.?\\[(?:(\\d+|\\*)|("(?:[^"\\\\\\p{Cc}]|\\\\["\\\\/bfnrt]|\\\\u\\p{AHex}{4})*")|'([^']*)')\\]|(?:^|\\.|(?<=\\.\\.))([^.[\\]]+)`, "guy");
function joinPath(parent, step) {
  if (typeof step === "number") return `${parent}[${step}]`;
  if (!PLAIN_KEY.test(step)) return `${parent}[${JSON.stringify(step)}]`;
  return parent === "" ? step : `${parent}.${step}`;
}
function joinGeneralPath(parent, step) {
  return typeof step === "number" ? `${parent}[*]` : joinPath(parent, step);
}
function named(pattern) {
  if (pattern === "**") return ANY_DEPTH;
  const matches = nameMatcher(pattern);
  return (step) => matches(String(step));
}
function segmentOf([, descent, index, doubleQuoted, singleQuoted, name = ""]) {
  if (descent) return ANY_DEPTH;
  if (index) return (step) => index === "*" || step === Number(index);
  const key = doubleQuoted === void 0 ? singleQuoted : JSON.parse(doubleQuoted);
  return key === void 0 ? named(name) : (step) => step === key;
}
function parse(text) {
  if (text.startsWith("/")) {
    const names = text.slice(1).split("/");
    return names.map((name) => named(name.replaceAll("~1", "/").replaceAll("~0", "~")));
  }
  const path = text.replace(/^\$(?=[.[]|$)/, "");
  const found = [...path.matchAll(SEGMENT)];
  return found.map(([whole]) => whole).join("") === path ? found.map(segmentOf) : void 0;
}
var JSON_PATHS = {
  parse,
  join: joinGeneralPath,
  examples: 'meta.time, items[*].id, **.stamp or ["a.b"]'
};

// src/compare/json/read.ts
var NONE = [];
var TOO_LARGE_CURE = "Compare the files as text, which has no such limit and also takes rtol and atol";
var JsonReader = class {
  #scanner;
  #ignore;
  #tick;
  #values = 0;
  constructor(scanner, ignore, tick) {
    this.#scanner = scanner;
    this.#ignore = ignore;
    this.#tick = tick;
  }
  document() {
    const value = this.#value("", this.#ignore.root, 0);
    const next = this.#scanner.peek();
    if (next === void 0) return value;
    this.#scanner.expected(
      "the end of the file",
      /[{[]/.test(next) ? "For one value a line, name the files .jsonl" : void 0
    );
  }
  /** JSON Lines, as a list. */
  lines() {
    const { line } = this.#scanner;
    const children = [];
    while (this.#scanner.peek() !== void 0) this.#add(children, children.length, this.#ignore.root, 0);
    return { kind: "list", step: "", line, text: "", children };
  }
  #add(children, step, parent, depth) {
    const scope = this.#ignore.enter(parent, step);
    const value = this.#value(step, scope, depth + 1);
    if (scope) children.push(value);
    else if (typeof step === "number")
      children.push({ kind: "ignored", step, line: value.line, text: ELLIPSIS, children: NONE });
  }
  #value(step, scope, depth) {
    const scanner = this.#scanner;
    const first = scanner.peek();
    const { line } = scanner;
    this.#tick();
    if (++this.#values > LIMITS.jsonValues)
      scanner.fail(`the JSON has more than ${formatCount(LIMITS.jsonValues)} values`, TOO_LARGE_CURE);
    if (depth > LIMITS.treeDepth) scanner.fail(`the JSON is nested more than ${LIMITS.treeDepth} deep`, TOO_LARGE_CURE);
    if (first === "{" || first === "[") {
      scanner.accept(first);
      const kind = first === "{" ? "object" : "list";
      return { kind, step, line, text: "", children: this.#children(kind, scope, depth) };
    }
    const scalar = (kind, text) => text === void 0 ? void 0 : { kind, step, line, text, children: NONE };
    return scalar("string", scanner.string()) ?? scalar("number", scanner.number()) ?? scalar(first === "n" ? "null" : "boolean", scanner.keyword()) ?? scanner.expected("a value");
  }
  #children(kind, scope, depth) {
    const scanner = this.#scanner;
    const close = kind === "object" ? "}" : "]";
    const children = [];
    while (!scanner.accept(close)) {
      this.#add(children, kind === "object" ? this.#key() : children.length, scope, depth);
      if (!scanner.accept(",") && scanner.peek() !== close) scanner.expected(`a comma or ${close}`);
    }
    return children.slice();
  }
  #key() {
    const key = this.#scanner.string() ?? this.#scanner.expected("a key in double quotes");
    if (!this.#scanner.accept(":")) this.#scanner.expected("a colon");
    return key;
  }
};

// src/compare/json/scanner.ts
var NUMBER = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|NaN|-?Infinity)(?![\w.+-])/y;
var KEYWORD = /(?:true|false|null)(?!\w)/y;
var PLAIN_TEXT = /[^"\\\x00-\x1f]*/y;
var ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
var LINE_COMMENT = /\/\/[^\r\n]*/y;
var WORD = /[\w.+-]+|./suy;
var CURES = [
  [/^['‘’“”]/, "Put keys and strings in straight double quotes"],
  [/^[+-]?(nan|inf)/i, "Write NaN, Infinity or -Infinity"],
  [/^(true|false|none|null)$/i, "Write true, false or null"],
  [/^[+.]|^-?(0\d|\d+\.($|\D)|\.)|^[\d.-]+d/i, "Write numbers as 0.5, 12 or 1.5e3"]
];
var Scanner = class {
  line;
  #text;
  #file;
  #at = 0;
  constructor(text, file, firstLine) {
    this.#text = text;
    this.#file = file;
    this.line = firstLine;
  }
  fail(fault, cure = "Mend it, or compare the files as text") {
    throw new InputError([{ file: this.#file, line: this.line, message: `${fault}. ${cure}` }]);
  }
  expected(what, cure) {
    const word = this.#match(WORD);
    if (word === void 0)
      this.fail(`the JSON ends where ${what} should follow`, "The file is empty or cut short: write it again");
    const found = JSON.stringify(showStrayBytes(clip(word, 40)));
    this.fail(
      `not valid JSON: expected ${what}, but found ${found}`,
      cure ?? CURES.find(([form]) => form.test(word))?.[1]
    );
  }
  /** The next character that is not white space or in a comment; undefined at the end. */
  peek() {
    for (; ; ) {
      const character = this.#text[this.#at];
      if (character === " " || character === "\n" || character === "	" || character === "\r") this.#step();
      else if (character !== "/" || !this.#skipComment()) return character;
    }
  }
  accept(character) {
    const found = this.peek() === character;
    if (found) this.#at++;
    return found;
  }
  number() {
    return this.#match(NUMBER);
  }
  keyword() {
    return this.#match(KEYWORD);
  }
  string() {
    if (!this.accept('"')) return void 0;
    const start = this.#at;
    let isEscaped = false;
    while (this.#skip(PLAIN_TEXT) && this.#skip(ESCAPE)) isEscaped = true;
    const stop = this.#text[this.#at];
    if (stop === void 0) this.expected("the end of a string");
    if (stop === "\\")
      this.fail(
        "not valid JSON: a string has an unknown escape",
        "Write a backslash as \\\\, or set `encoding` if the file is Shift JIS, GBK or Big5"
      );
    if (stop !== '"')
      this.fail(
        "not valid JSON: a string holds a line end or a control character",
        "Close the string, or write it as \\n or \\t"
      );
    const text = this.#text.slice(start, this.#at++);
    return isEscaped ? String(JSON.parse(`"${text}"`)) : text;
  }
  #step() {
    const character = this.#text[this.#at++];
    if (character === "\n" || character === "\r" && this.#text[this.#at] !== "\n") this.line++;
  }
  #skipComment() {
    if (!this.#text.startsWith("/*", this.#at)) return this.#skip(LINE_COMMENT);
    const end = this.#text.indexOf("*/", this.#at + 2);
    if (end < 0) this.fail("not valid JSON: a comment is never closed", "End it with */");
    while (this.#at < end + 2) this.#step();
    return true;
  }
  #skip(pattern) {
    pattern.lastIndex = this.#at;
    const found = pattern.test(this.#text);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }
  #match(pattern) {
    const start = this.#at;
    return this.#skip(pattern) ? this.#text.slice(start, this.#at) : void 0;
  }
};

// src/compare/json/compare.ts
var ROOT = "root";
var KEY_CHARS = 40;
var Walk = class {
  #matcher;
  #findings;
  /** From below the root down to the value at hand. */
  #trail = [];
  constructor(matcher, findings) {
    this.#matcher = matcher;
    this.#findings = findings;
  }
  /** `kind` is the path without its indices. */
  compare(baseline, actual, kind) {
    this.#findings.tick();
    if (baseline.kind !== actual.kind) this.#differ("type_mismatch", baseline.line, baseline, actual);
    else if (baseline.kind === "object" || baseline.kind === "list") this.#children(baseline, actual, kind);
    else if (baseline.kind === "number")
      this.#findings.numbers(kind || ROOT, this.#position, baseline.line, baseline.text, actual.text);
    else if (baseline.text !== actual.text) this.#differ("value_mismatch", baseline.line, baseline, actual);
  }
  #children(baseline, actual, kind) {
    const isList = baseline.kind === "list";
    const [noun, itemKind] = [isList ? "item" : "key", joinGeneralPath(kind, 0)];
    const isKeyed = this.#matcher.isKeyed(baseline, actual);
    let line = baseline.line;
    for (const [left, right] of this.#matcher.children(baseline, actual)) {
      const child = left ?? right;
      if (!child) continue;
      line = left?.line ?? line;
      this.#trail.push({ value: child, isKeyed });
      if (left && right) this.compare(left, right, isList ? itemKind : joinPath(kind, left.step));
      else this.#differ(`${left ? "missing" : "extra"}_${noun}`, line, left, right);
      this.#trail.pop();
    }
  }
  #differ(type, line, baseline, actual) {
    this.#findings.differ(this.#position(), type, line, baseline ? show(baseline) : null, actual ? show(actual) : null);
  }
  #position = () => this.#trail.reduce((path, { value, isKeyed }) => {
    const key = isKeyed && this.#matcher.keyOf(value);
    if (!key) return joinPath(path, value.step);
    return `${path}[${key.map((member) => `${member.step}=${clip(show(member), KEY_CHARS)}`).join(", ")}]`;
  }, "") || ROOT;
};
function keyFieldsOf({ compare_mode, key_field = [] }, recorder) {
  const isKeyed = compare_mode === "key-based";
  if (isKeyed && key_field.length === 0)
    recorder.warn("key-based comparison needs a key_field, so lists were compared in order");
  if (!isKeyed && key_field.length > 0) recorder.warn("key_field had no effect, as compare_mode is not key-based");
  return isKeyed ? key_field : [];
}
function wholeText(pair, texts, side, hasLastLine) {
  const refuse = () => {
    const message = `it is more than ${formatBytes(LIMITS.jsonBytes)} of JSON. ${TOO_LARGE_CURE}`;
    throw new InputError([{ file: pair[side].name, message }]);
  };
  if (!hasLastLine && texts.firstLine === 1 && statSync(pair[side].path).size > LIMITS.jsonBytes) refuse();
  let text = "";
  for (const piece of texts[side].strings()) {
    text += piece;
    if (text.length > LIMITS.jsonBytes) refuse();
  }
  return text;
}
function warnOfRepeatedKeys({ kind, children }, file, recorder) {
  const keys = kind === "object" && children.length > 1 ? /* @__PURE__ */ new Set() : void 0;
  for (const child of children) {
    if (keys?.has(child.step))
      recorder.warn(
        `${file}:${child.line}: the key "${clip(String(child.step), KEY_CHARS)}" is repeated; each of its values was compared`
      );
    keys?.add(child.step);
    if (child.children.length > 0) warnOfRepeatedKeys(child, file, recorder);
  }
}
var compareJson = async (pair, options, recorder) => {
  const ignore = new IgnorePaths(options.ignore, JSON_PATHS);
  const findings = new Findings(options, recorder);
  const keyFields = keyFieldsOf(options, recorder);
  const texts = await rangedTexts(pair, options, recorder);
  if (!texts) return;
  const isLines = [pair.baseline, pair.actual].some(({ path }) => /\.(jsonl|ndjson)$/i.test(path));
  const read = (side) => {
    const text = wholeText(pair, texts, side, options.end_line !== void 0);
    const reader = new JsonReader(new Scanner(text, pair[side].name, texts.firstLine), ignore, () => findings.tick());
    const value = isLines ? reader.lines() : reader.document();
    warnOfRepeatedKeys(value, pair[side].name, recorder);
    return value;
  };
  const [baseline, actual] = [read("baseline"), read("actual")];
  const matcher = new Matcher(keyFields, findings);
  new Walk(matcher, findings).compare(baseline, actual, "");
  findings.finish();
  for (const warning of ignore.warnings()) recorder.warn(warning);
  const isEmptied = ignore.warnings().length < (options.ignore?.length ?? 0) && !baseline.children.some(isCompared);
  if (isEmptied && !actual.children.some(isCompared))
    throw new Error(`\`ignore\` leaves nothing of ${pair.baseline.name} to compare`);
  if (keyFields.length > 0 && !matcher.usedKeys) {
    recorder.warn(
      `no list of objects has items with the key_field ${keyFields.join(", ")}, so lists were compared in order`
    );
  }
};
export {
  compareJson
};
